import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'
import { lifetime } from './started.ts'

const PASSWORD = 'p@ss/word'

/** Undoes quoted-printable. */
const decode = (encoded: string) =>
  decodeURIComponent(
    encoded
      .replaceAll('=\n', '')
      .replaceAll('%', '%25')
      .replace(/=([0-9A-F]{2})/g, '%$1'),
  )

/** A real SMTP server on loopback. It wants the password in `url`, and refuses mailboxes whose names begin `refused`. */
export async function startMailServer() {
  const received: { from: string; to: string[]; head: string; body: string }[] = []
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _, done) =>
      password === PASSWORD ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _, done) => done(address.startsWith('refused') ? new Error('No such mailbox') : null),
    async onData(stream, { envelope: { mailFrom, rcptTo } }, done) {
      const [head, ...parts] = (await text(stream)).replaceAll('\r\n', '\n').split('\n\n')
      const body = decode(parts.join('\n\n'))
      received.push({ from: mailFrom ? mailFrom.address : '', to: rcptTo.map(({ address }) => address), head, body })
      done()
    },
  })
  lifetime.own({ close: () => new Promise<void>((done) => server.close(done)) })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.server.address() as AddressInfo
  return { url: `smtp://gateway:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`, received }
}

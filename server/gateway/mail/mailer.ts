import { randomBytes } from 'node:crypto'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createTransport, type SendMailOptions } from 'nodemailer'
import type { GatewaySettings } from '../settings.ts'
import { toHtml, toText, type Letter } from './letter.ts'

export interface Mailer {
  /** The public address of a page of the app, such as `/video/1`. */
  link: (path: string) => string
  /** Rejects unless the mail server has accepted the letter, or it is in the outbox. */
  send: (letter: Letter) => Promise<void>
}

type MailSettings = Pick<GatewaySettings, 'appName' | 'appUrl' | 'mailFrom' | 'outbox' | 'smtpUrl'>
type Deliver = (message: SendMailOptions, letter: Letter) => Promise<unknown>

/** Someone may be waiting at a form, so a silent server is given up on soon. */
const TIMEOUTS = { dnsTimeout: 10_000, connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 }

function bySmtp(smtpUrl: string): Deliver {
  const transport = createTransport({ url: smtpUrl, ...TIMEOUTS })
  return (message) => transport.sendMail(message)
}

/** Writes each letter twice: `.eml` for a mail program, and `.txt`, whose links no encoding has broken. */
function toOutbox(folder: string): Deliver {
  const transport = createTransport({ streamTransport: true, buffer: true })
  return async (message, letter) => {
    const path = join(folder, `${new Date().toISOString().replaceAll(':', '-')}-${randomBytes(3).toString('hex')}`)
    await mkdir(folder, { recursive: true, mode: 0o700 })
    await writeFile(`${path}.eml`, (await transport.sendMail(message)).message, { mode: 0o600 })
    await writeFile(`${path}.txt`, `To: ${letter.to}\nSubject: ${message.subject}\n\n${toText(letter)}`, {
      mode: 0o600,
    })
  }
}

export function createMailer({ appName, appUrl, mailFrom, outbox, smtpUrl }: MailSettings): Mailer {
  const deliver = smtpUrl ? bySmtp(smtpUrl) : toOutbox(outbox)
  const from = { name: appName, address: mailFrom ?? `no-reply@${new URL(appUrl).hostname}` }
  return {
    link: (path) => appUrl + path,
    async send(letter) {
      const message = {
        from,
        // As a string it would be read as a list, and an address with a comma in it would reach two people.
        to: { name: '', address: letter.to },
        subject: letter.subject.replace(/\s+/g, ' '),
        headers: { 'Auto-Submitted': 'auto-generated', ...letter.headers },
        text: toText(letter),
        html: toHtml(letter, appName),
      }
      await deliver(message, letter)
    },
  }
}

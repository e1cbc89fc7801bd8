import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { scratchFolder } from '#server/testing/cli.ts'
import { startMailServer } from '#server/testing/mail-server.ts'
import { createMailer } from './mailer.ts'

const SETTINGS = { appName: 'Tube', appUrl: 'https://tube.example.test', outbox: join(scratchFolder(), 'outbox') }
const LINK = `https://tube.example.test/confirm-email?token=${'x'.repeat(60)}&a=1`
const LETTER = { to: 'ann@example.test', subject: 'Hello', body: ['Grüße, Ann', { label: 'Open', url: LINK }] }

let server: Awaited<ReturnType<typeof startMailServer>>
beforeAll(async () => void (server = await startMailServer()))

async function sent(changes = {}, settings = {}) {
  await createMailer({ ...SETTINGS, smtpUrl: server.url, ...settings }).send({ ...LETTER, ...changes })
  return server.received.at(-1)!
}

test('a letter arrives by SMTP as text and HTML, with its headers', async () => {
  const headers = { 'List-Unsubscribe': '<https://tube.example.test/stop>' }
  const { from, to, head, body } = await sent({ headers, footer: ['Small print'] })
  expect({ from, to }).toEqual({ from: 'no-reply@tube.example.test', to: ['ann@example.test'] })
  expect(head).toContain('From: Tube <no-reply@tube.example.test>')
  expect(head).toContain('List-Unsubscribe: <https://tube.example.test/stop>')
  expect(body).toContain(`Grüße, Ann\n\nOpen:\n${LINK}\n\n-- \nSmall print`)
  expect(body).toContain(`<a href="${LINK.replace('&', '&#38;')}"`)
  expect((await sent({}, { mailFrom: 'hello@example.test' })).from).toBe('hello@example.test')
})

test('people’s text stays text', async () => {
  const { to, head, body } = await sent({ subject: 'Hi\r\nBcc: bo@example.test', body: ['<b>bold</b>'] })
  expect(to).toEqual(['ann@example.test'])
  expect(head).toContain('Subject: Hi Bcc: bo@example.test')
  expect(body).toContain('<p>&#60;b&#62;bold&#60;/b&#62;</p>')
})

test('an address with a comma in it is not a list', async () => {
  await sent({ to: 'bo@example.test,cy@example.test' }).catch(() => {})
  const recipients = server.received.flatMap(({ to }) => to)
  expect(recipients).not.toContain('bo@example.test')
  expect(recipients).not.toContain('cy@example.test')
})

test('a refusal by the server is the sender’s to see', async () => {
  await expect(sent({ to: 'refused@example.test' })).rejects.toThrow('No such mailbox')
  await expect(sent({}, { smtpUrl: server.url.replace(/:[^:@]+@/, ':wrong@') })).rejects.toThrow('Wrong password')
})

test('without a server, letters are saved with their links whole', async () => {
  await createMailer(SETTINGS).send(LETTER)
  const [eml, text] = readdirSync(SETTINGS.outbox)
    .sort()
    .map((name) => readFileSync(join(SETTINGS.outbox, name), 'utf8'))
  expect(eml).toContain('Content-Type: multipart/alternative')
  expect(text).toBe(`To: ann@example.test\nSubject: Hello\n\nGrüße, Ann\n\nOpen:\n${LINK}\n`)
})

import { Keyring } from '@polkadot/keyring'
import { cryptoWaitReady, signatureVerify } from '@polkadot/util-crypto'
import { beforeAll, expect, test } from 'vitest'
import { fromHex } from '../bytes.ts'
import { cases } from '../fixtures/wallet.json'
import { readBackup, writeBackup } from './backup.ts'

const { entropy, address } = cases[0]
const PASSWORD = 'Crème of the 0xcafe'
let text: string

beforeAll(async () => {
  await cryptoWaitReady()
  text = await writeBackup(fromHex(entropy), PASSWORD, 'zoë')
})

const changed = (change: object) => Buffer.from(JSON.stringify({ ...JSON.parse(text), ...change }))

test('polkadot.js imports it, and signs with the same key', () => {
  const pair = new Keyring({ ss58Format: 126 }).addFromJson(JSON.parse(text))
  expect(() => pair.unlock('another password')).toThrow()
  pair.unlock(PASSWORD)
  expect([pair.address, pair.meta.name]).toEqual([address, 'zoë'])
  expect(signatureVerify('hello', pair.sign('hello'), address).isValid).toBe(true)
})

test.each([
  ['as written', () => Buffer.from(text)],
  ['with a byte-order mark and CRLF', () => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n\x1a`)],
  ['as UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['as big-endian UTF-16 without a mark', () => Buffer.from(text, 'utf16le').swap16()],
  ['in a Windows code page', () => Buffer.from(text, 'latin1')],
])('gives back the entropy %s', (_, bytes) => {
  expect(readBackup(bytes(), PASSWORD)).toEqual(fromHex(entropy))
})

test.each([
  ['NotABackup', 'an empty file', () => Buffer.alloc(0)],
  ['NotABackup', 'other JSON', () => Buffer.from('null')],
  ['NotABackup', 'half a file', () => Buffer.from(text.slice(0, 400))],
  ['NotABackup', 'a damaged secret', () => changed({ tributary: { version: 1, entropy: { encoded: 'AAAA' } } })],
  ['ForeignBackup', 'another wallet’s file', () => changed({ tributary: undefined })],
  ['NewerBackup', 'a later format', () => changed({ tributary: { version: 2 } })],
])('answers %s to %s', (problem, _, bytes) => {
  expect(() => readBackup(bytes(), PASSWORD)).toThrow(problem)
})

test('does not open with another password', () => {
  expect(() => readBackup(Buffer.from(text), 'another password')).toThrow('WrongBackupPassword')
})

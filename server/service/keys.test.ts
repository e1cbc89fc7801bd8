import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Keyring } from '@polkadot/keyring'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest'
import { toAddress } from '#protocol/address.ts'
import { keyFromUri, loadKey } from './keys.ts'

await cryptoWaitReady()
const folder = await mkdtemp(join(tmpdir(), 'tributary-keys-'))
afterAll(() => rm(folder, { recursive: true }))
afterEach(() => vi.unstubAllEnvs())

async function load(content: string | Buffer) {
  await writeFile(join(folder, 'key.json'), content)
  return (await loadKey('TEST_KEY', join(folder, 'key.json')))!
}

describe('loading a key', () => {
  it('takes a secret URI from the environment', async () => {
    expect(await loadKey('TEST_KEY')).toBeUndefined()
    vi.stubEnv('TEST_KEY', ' //Alice\n')
    expect((await loadKey('TEST_KEY'))?.address).toBe(keyFromUri('//Alice').address)
  })

  it('unlocks a key file with its password, and prefers it to the secret URI', async () => {
    const bob = keyFromUri('//Bob')
    const file = JSON.stringify(bob.toJson('pässword '))
    vi.stubEnv('TEST_KEY', '//Alice')
    await expect(load(file)).rejects.toThrow('it is locked. Set TEST_KEY_PASSWORD')
    vi.stubEnv('TEST_KEY_PASSWORD', 'wrong')
    await expect(load(file)).rejects.toThrow('the password in TEST_KEY_PASSWORD is wrong')
    vi.stubEnv('TEST_KEY_PASSWORD', 'pässword ')
    expect(bob.verify('text', (await load(file)).sign('text'), bob.publicKey)).toBe(true)
  })

  it('reads an open ed25519 file of another network, saved as UTF-16', async () => {
    const pair = new Keyring({ type: 'ed25519', ss58Format: 0 }).addFromUri('//Eve')
    const key = await load(Buffer.from(`\uFEFF${JSON.stringify(pair.toJson())}\r\n`, 'utf16le'))
    expect(key).toMatchObject({ address: toAddress(pair.publicKey), type: 'ed25519', isLocked: false })
  })

  it('says what is wrong with another file, without quoting it', async () => {
    const notAKeyFile = /key\.json: it is not a JSON key file as polkadot\.js exports it\.$/
    await expect(load('secret words of a phrase')).rejects.toThrow(notAKeyFile)
    await expect(load('{"address":"secret"}')).rejects.toThrow(notAKeyFile)
    await expect(load('{"encoded":"x","accounts":[]}')).rejects.toThrow('it holds several accounts')
    await expect(loadKey('TEST_KEY', join(folder, 'none.json'))).rejects.toThrow('there is no such file')
  })
})

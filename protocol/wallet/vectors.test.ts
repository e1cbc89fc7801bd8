import { cryptoWaitReady } from '@polkadot/util-crypto'
import { hex } from '@scure/base'
import { beforeAll, describe, expect, test } from 'vitest'
import { fromHex } from '../bytes.ts'
import { cases } from '../fixtures/wallet.json'
import { jsScrypt, lookupIdOf, sealEntropy, stretch, unsealEntropy, wasmScrypt } from './cipher.ts'
import { keyOf, miniSecretOf } from './key.ts'
import { entropyOfPhrase, faultIn, phraseOf } from './phrase.ts'

beforeAll(cryptoWaitReady)

describe.each(cases)('Atlas’s wallet: $name', (vector) => {
  const entropy = fromHex(vector.entropy)
  const artifacts = { id: vector.lookupId, cipherIv: vector.cipherIv, encryptedSeed: vector.encryptedSeed }

  test.each([
    ['WebAssembly', wasmScrypt],
    ['scrypt-js', jsScrypt],
  ])('has the same id and cipher key with %s', async (_, scrypt) => {
    expect(await lookupIdOf(vector, scrypt)).toBe(vector.lookupId)
    expect(await stretch(vector, fromHex(vector.cipherIv), scrypt)).toBe(vector.cipherKey)
  })

  test('is sealed to the same bytes, and opens', async () => {
    expect(await sealEntropy(entropy, vector, fromHex(vector.cipherIv))).toEqual(artifacts)
    expect(await unsealEntropy(artifacts, vector)).toEqual(entropy)
  })

  test('has the same phrase and key', async () => {
    expect(phraseOf(entropy).join(' ')).toBe(vector.mnemonic)
    expect(entropyOfPhrase(vector.mnemonic.split(' '))).toEqual(entropy)
    expect(hex.encode(await miniSecretOf(entropy))).toBe(vector.miniSecret)
    expect((await keyOf(entropy)).address).toBe(vector.address)
  })
})

test('says what is wrong with a phrase without quoting it', () => {
  const words = cases[0].mnemonic.split(' ')
  expect(faultIn(words)).toBeNull()
  expect(faultIn(words.with(7, 'netwrok'))).toEqual({ kind: 'unknown word', position: 7 })
  expect(faultIn(words.slice(1))).toEqual({ kind: 'length' })
  expect(faultIn([])).toEqual({ kind: 'length' })
  expect(faultIn(words.with(0, words[1]).with(1, words[0]))).toEqual({ kind: 'checksum' })
})

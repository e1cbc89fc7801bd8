import { Keyring } from '@polkadot/keyring'
import type { KeyringPair, KeyringPair$Json } from '@polkadot/keyring/types'
import { cryptoWaitReady, ed25519PairFromString } from '@polkadot/util-crypto'
import type { Keypair } from '@polkadot/util-crypto/types'
import { z } from 'zod'
import { SS58_PREFIX } from '#protocol/address.ts'
import { SetupError } from './errors.ts'
import { readJsonFile } from './json-file.ts'

const keyring = (): Keyring => new Keyring({ type: 'sr25519', ss58Format: SS58_PREFIX })

/** The sr25519 key for a phrase, a hex seed or a derivation such as `//Alice`. */
export const keyFromUri = (secretUri: string): KeyringPair => keyring().addFromUri(secretUri)

/** Secrets come from the environment, where other users cannot read them as they can a command line. */
export function keyFromEnvironment(variable: string): KeyringPair | undefined {
  const uri = process.env[variable]?.trim()
  try {
    return uri ? keyFromUri(uri) : undefined
  } catch {
    // The library's error may quote the secret.
    throw new SetupError(`${variable} is not a recovery phrase, a hex seed or a derivation such as //Alice.`)
  }
}

const keyFile = z.looseObject({
  address: z.string().trim(),
  encoded: z.string().trim(),
  encoding: z.looseObject({ type: z.union([z.string(), z.array(z.string())]) }),
})

/** The library's and the parser's errors may quote the file, so none of them is passed on. */
async function keyFromFile(path: string, passwordVariable: string): Promise<KeyringPair> {
  const unusable = (reason: string): SetupError => new SetupError(`Cannot use ${path}: ${reason}`)
  const notAKeyFile = unusable('it is not a JSON key file as polkadot.js exports it.')
  const json = await readJsonFile(path, z.unknown()).catch((error: Error) => {
    throw error.cause instanceof SyntaxError ? notAKeyFile : error
  })
  if (z.object({ accounts: z.array(z.unknown()) }).safeParse(json).success)
    throw unusable('it holds several accounts. Export the one account by itself.')

  let key: KeyringPair
  try {
    key = keyring().createFromJson(keyFile.parse(json) as unknown as KeyringPair$Json)
  } catch {
    throw notAKeyFile
  }
  if (key.type === 'ethereum') throw unusable('it holds an Ethereum key.')

  const password = process.env[passwordVariable]
  try {
    key.unlock(password)
  } catch {
    throw unusable(
      password
        ? `the password in ${passwordVariable} is wrong, or the file is damaged.`
        : `it is locked. Set ${passwordVariable} to its password.`,
    )
  }
  return key
}

/** The key in a polkadot.js key file, whose password is in `<variable>_PASSWORD`, or else the secret URI in `variable`. */
export async function loadKey(variable: string, file?: string): Promise<KeyringPair | undefined> {
  await cryptoWaitReady()
  return file === undefined ? keyFromEnvironment(variable) : keyFromFile(file, `${variable}_PASSWORD`)
}

/** The key is derived as Orion derives it from `APP_PRIVATE_KEY`, so an app can move here with its secret. */
export const appKeyFromEnvironment = (): Keypair | undefined =>
  process.env.APP_KEY ? ed25519PairFromString(process.env.APP_KEY) : undefined

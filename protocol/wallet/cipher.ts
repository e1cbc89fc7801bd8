/** Atlas's wallet format, byte for byte. Only the wallet worker and the demo's set-up may import this. */
import { hex } from '@scure/base'
import { scrypt } from 'hash-wasm'
import { isReady } from '@polkadot/wasm-crypto'
import type { EncryptionArtifacts, SessionArtifacts } from '../auth.ts'
import { concatBytes, fromHex } from '../bytes.ts'

export interface Credentials {
  email: string
  password: string
}

type Bytes = Uint8Array<ArrayBuffer>

const SCRYPT = { log2N: 15, r: 8, p: 1, length: 32 }

const utf8 = (text: string): Bytes => new TextEncoder().encode(text)

/** The salt is these 34 characters themselves, not the bytes that they spell in hex. */
const LOOKUP_SALT = utf8('0x0818ee04c541716831bdd0f598fa4bbb')

export const randomBytes = (length: number): Bytes => crypto.getRandomValues(new Uint8Array(length))

export type Kdf = (secret: Bytes, salt: Bytes) => Promise<Uint8Array>

/** hash-wasm's takes half the time of the one in polkadot's WebAssembly. */
export const wasmScrypt: Kdf = (secret, salt) =>
  scrypt({
    password: secret,
    salt,
    costFactor: 2 ** SCRYPT.log2N,
    blockSize: SCRYPT.r,
    parallelism: SCRYPT.p,
    hashLength: SCRYPT.length,
    outputType: 'binary',
  })

export const jsScrypt: Kdf = async (secret, salt) =>
  (await import('scrypt-js')).default.scrypt(secret, salt, 2 ** SCRYPT.log2N, SCRYPT.r, SCRYPT.p, SCRYPT.length)

/** Both parts go in exactly as given: no trimming, no change of case, no Unicode normalisation. */
export async function stretch(
  { email, password }: Credentials,
  salt: Bytes,
  kdf = isReady() ? wasmScrypt : jsScrypt,
): Promise<string> {
  return hex.encode(await kdf(utf8(`${email}:${password}`), salt))
}

export const lookupIdOf = (credentials: Credentials, kdf?: Kdf): Promise<string> =>
  stretch(credentials, LOOKUP_SALT, kdf)

async function aes(
  direction: 'encrypt' | 'decrypt',
  { cipherKey, cipherIv }: SessionArtifacts,
  data: Bytes,
): Promise<Bytes> {
  const key = await crypto.subtle.importKey('raw', fromHex(cipherKey), 'AES-CBC', false, [direction])
  return new Uint8Array(await crypto.subtle[direction]({ name: 'AES-CBC', iv: fromHex(cipherIv) }, key, data))
}

/** Atlas puts a zero byte before the entropy, and drops it unread. */
export const encrypt = async (entropy: Uint8Array, key: SessionArtifacts): Promise<string> =>
  hex.encode(await aes('encrypt', key, concatBytes(Uint8Array.of(0), entropy)))

/** There is no MAC, so a wrong key may give noise rather than an error. Compare the address that results. */
export const decrypt = async (encrypted: string, key: SessionArtifacts): Promise<Uint8Array> =>
  (await aes('decrypt', key, fromHex(encrypted))).slice(1)

export async function sealEntropy(
  entropy: Uint8Array,
  credentials: Credentials,
  iv = randomBytes(16),
): Promise<EncryptionArtifacts> {
  const key = { cipherKey: await stretch(credentials, iv), cipherIv: hex.encode(iv) }
  return { id: await lookupIdOf(credentials), cipherIv: key.cipherIv, encryptedSeed: await encrypt(entropy, key) }
}

export async function unsealEntropy(
  { cipherIv, encryptedSeed }: EncryptionArtifacts,
  credentials: Credentials,
): Promise<Uint8Array> {
  return decrypt(encryptedSeed, { cipherKey: await stretch(credentials, fromHex(cipherIv)), cipherIv })
}

export const newSessionKey = (): SessionArtifacts => ({
  cipherKey: hex.encode(randomBytes(32)),
  cipherIv: hex.encode(randomBytes(16)),
})

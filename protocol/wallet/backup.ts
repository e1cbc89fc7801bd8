/**
 * The backup file is polkadot.js's account file with one more field, which other wallets skip. Their format holds only
 * the key, and a new password needs the entropy that the key came from.
 */
import { encodePair } from '@polkadot/keyring/pair/encode'
import {
  base64Decode,
  jsonDecrypt,
  jsonEncryptFormat,
  naclEncrypt,
  scryptEncode,
  scryptFromU8a,
  scryptToU8a,
} from '@polkadot/util-crypto'
import type { EncryptedJson } from '@polkadot/util-crypto/types'
import { AccountError } from '../account-error.ts'
import { toAddress } from '../address.ts'
import { concatBytes } from '../bytes.ts'
import { randomBytes } from './cipher.ts'
import { pairOf } from './key.ts'

interface BackupFile extends EncryptedJson {
  address: string
  meta: { name: string; whenCreated: number }
  tributary: { version: number; entropy: EncryptedJson }
}

const VERSION = 1

/** The only cost that every release of polkadot.js accepts. */
const SCRYPT = { N: 2 ** 15, r: 8, p: 1 }

export async function writeBackup(entropy: Uint8Array, password: string, name: string): Promise<string> {
  const { password: key, salt } = scryptEncode(password, randomBytes(32), SCRYPT)
  function seal(secret: Uint8Array, content: string[]): EncryptedJson {
    const { nonce, encrypted } = naclEncrypt(secret, key.subarray(0, 32))
    return jsonEncryptFormat(concatBytes(scryptToU8a(salt, SCRYPT), nonce, encrypted), content, true)
  }
  const pair = await pairOf(entropy)
  const file: BackupFile = {
    ...seal(encodePair(pair), ['pkcs8', 'sr25519']),
    address: toAddress(pair.publicKey),
    meta: { name, whenCreated: Date.now() },
    tributary: { version: VERSION, entropy: seal(entropy, ['entropy']) },
  }
  return JSON.stringify(file, null, 2)
}

/** Editors on Windows may save UTF-16. The first character is ASCII or a byte-order mark, and either shows the order. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

function parse(bytes: Uint8Array): Partial<BackupFile> | null {
  try {
    // A note to self, or a DOS end-of-file mark, may stand around it.
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes)
    return JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)) as Partial<BackupFile> | null
  } catch {
    return null
  }
}

/** Tells damage from a wrong password, as far as the header shows it. */
function isIntact(sealed: EncryptedJson): boolean {
  try {
    const { N, p } = scryptFromU8a(base64Decode(sealed.encoded)).params
    return N === SCRYPT.N && p === SCRYPT.p && sealed.encoding.type.includes('xsalsa20-poly1305')
  } catch {
    return false
  }
}

/** The entropy in a backup file. */
export function readBackup(bytes: Uint8Array, password: string): Uint8Array {
  const { encoded, tributary } = parse(bytes) ?? {}
  if (typeof encoded !== 'string') throw new AccountError('NotABackup')
  if (!tributary) throw new AccountError('ForeignBackup')
  if (tributary.version > VERSION) throw new AccountError('NewerBackup')
  if (!isIntact(tributary.entropy)) throw new AccountError('NotABackup')
  try {
    return jsonDecrypt(tributary.entropy, password)
  } catch {
    throw new AccountError('WrongBackupPassword')
  }
}

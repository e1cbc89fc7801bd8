import type { KeyringPair } from '@polkadot/keyring/types'
import { toHex, type Hex } from '#protocol/bytes.ts'
import type { Call } from '#protocol/chain/call.ts'
import { callCodec } from '#protocol/chain/codec.ts'
import { encodeExtrinsic, signingPayload, type MultiSignature, type Signable } from '#protocol/chain/extrinsic.ts'
import { system } from '#protocol/chain/pallets/system.ts'

const SCHEMES: Record<string, string> = { sr25519: 'Sr25519', ed25519: 'Ed25519', ecdsa: 'Ecdsa' }

/** Signs for a chain of the live network's version. A transaction is immortal and has no tip, unless `changes` differ. */
export const signerFor =
  (genesisHash: Hex) =>
  (call: Call, key: KeyringPair, nonce: number, changes: Partial<Signable> = {}): Hex => {
    const usual = { ...system.constants.version.live, era: 'immortal' as const, tip: 0n, blockHash: genesisHash }
    const rest = { ...usual, nonce, genesisHash, ...changes }
    const bytes = toHex(key.sign(signingPayload(callCodec.enc(call), rest)))
    const signature = { [SCHEMES[key.type]!]: bytes } as MultiSignature
    return toHex(encodeExtrinsic({ call, signed: { ...rest, signer: key.address, signature } }))
  }

import type { SignerPayloadJSON } from '@polkadot/types/types'
import { concatBytes, fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { callCodec, decodeWhole } from '#protocol/chain/codec.ts'
import { eraCodec, signingPayload } from '#protocol/chain/extrinsic.ts'
import type { Key } from '#protocol/wallet/key.ts'
import { WalletError } from './errors.ts'

/** The variant of `MultiSignature`. */
const SR25519 = Uint8Array.of(1)

/** Signs only a call that it can decode, and builds the signed bytes itself, so it cannot be made to sign anything else. */
export function signTransaction(key: Key, payload: SignerPayloadJSON): Hex {
  const call = fromHex(payload.method)
  try {
    decodeWhole(callCodec, call)
  } catch (cause) {
    throw new WalletError('UnknownCall', { cause })
  }
  const message = signingPayload(call, {
    era: decodeWhole(eraCodec, fromHex(payload.era)),
    nonce: Number(payload.nonce),
    tip: 0n,
    specVersion: Number(payload.specVersion),
    transactionVersion: Number(payload.transactionVersion),
    genesisHash: payload.genesisHash,
    blockHash: payload.blockHash,
  })
  return toHex(concatBytes(SR25519, key.sign(message)))
}

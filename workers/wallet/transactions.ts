import type { SignerPayloadJSON } from '@polkadot/types/types'
import { AccountError } from '#protocol/account-error.ts'
import { concatBytes, fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { callCodec, decodeWhole } from '#protocol/chain/codec.ts'
import { eraCodec, signingPayload } from '#protocol/chain/extrinsic.ts'
import { handoversIn, type Handover } from '#protocol/chain/handovers.ts'
import type { Key } from '#protocol/wallet/key.ts'

export interface Transaction {
  handovers: Handover[]
  signWith: (key: Key) => Hex
}

/** The variant of `MultiSignature`. */
const SR25519 = Uint8Array.of(1)

function decode(payload: SignerPayloadJSON): Transaction {
  const call = fromHex(payload.method)
  const era = decodeWhole(eraCodec, fromHex(payload.era))
  // A tip goes to a stranger, and a signature that never expires could be held back and used at any time.
  if (BigInt(payload.tip) !== 0n || era === 'immortal') throw new RangeError('It has a tip, or no expiry')
  const message = signingPayload(call, {
    era,
    nonce: Number(payload.nonce),
    tip: 0n,
    specVersion: Number(payload.specVersion),
    transactionVersion: Number(payload.transactionVersion),
    genesisHash: payload.genesisHash,
    blockHash: payload.blockHash,
  })
  return {
    handovers: handoversIn(decodeWhole(callCodec, call), [payload.address]),
    signWith: (key) => toHex(concatBytes(SR25519, key.sign(message))),
  }
}

/** The wallet builds the signed bytes itself, from what it has decoded, so it cannot be made to sign anything else. */
export function readTransaction(payload: SignerPayloadJSON, genesisHash: Hex): Transaction {
  if (payload.genesisHash !== genesisHash) throw new AccountError('OtherChain')
  try {
    return decode(payload)
  } catch (cause) {
    throw new AccountError('UnknownCall', { cause })
  }
}

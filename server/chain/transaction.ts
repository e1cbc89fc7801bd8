/** The checks that a transaction passes before it may wait for a block, and again when its turn comes. */
import { blake2AsHex, ed25519Verify, secp256k1Verify } from '@polkadot/util-crypto'
import { sr25519Verify } from '@polkadot/wasm-crypto'
import { toPublicKey } from '#protocol/address.ts'
import { byteLength, fromHex, type Hex } from '#protocol/bytes.ts'
import type { Call } from '#protocol/chain/call.ts'
import {
  decodeExtrinsic,
  signingPayload,
  type Extrinsic,
  type MultiSignature,
  type Signed,
} from '#protocol/chain/extrinsic.ts'
import { availableForFees, min, transferable } from '#protocol/chain/funds.ts'
import { errorMessage } from '#server/service/errors.ts'
import { BLOCK_LIMITS, feeOf, weightOf } from './fees.ts'
import { refusal, type RpcError } from './refusals.ts'
import type { Runtime } from './runtime/runtime.ts'
import type { Spec } from './spec.ts'

export interface Transaction extends Signed {
  bytes: Hex
  hash: Hex
  call: Call
  weight: bigint
  /** Tip included. */
  fee: bigint
  /** The last block that may include it. */
  validUntil: number
}

export function parseExtrinsic(bytes: Hex, { callCodec }: Spec): Extrinsic {
  if (byteLength(bytes) > BLOCK_LIMITS.bytes) throw refusal.tooLarge()
  try {
    return decodeExtrinsic(fromHex(bytes), callCodec)
  } catch (error) {
    throw refusal.undecodable(
      error instanceof RangeError && !/offset/i.test(error.message)
        ? errorMessage(error)
        : 'it is cut short, or not a call of this chain',
    )
  }
}

function isSignedBy(publicKey: Uint8Array, signature: MultiSignature, payload: Uint8Array): boolean {
  try {
    // util-crypto verifies sr25519 in plain JavaScript, many times slower than its WebAssembly does.
    if ('Sr25519' in signature) return sr25519Verify(fromHex(signature.Sr25519), payload, publicKey)
    if ('Ed25519' in signature) return ed25519Verify(payload, fromHex(signature.Ed25519), publicKey)
    return secp256k1Verify(payload, fromHex(signature.Ecdsa), publicKey, 'blake2')
  } catch {
    return false
  }
}

/** `rt` stands at the next block. A wrong genesis hash, runtime version or era shows as a bad signature. */
export function verifyTransaction(
  bytes: Hex,
  spec: Spec,
  rt: Runtime,
  hashAt: (height: number) => Hex | undefined,
): Transaction {
  const { signed, call } = parseExtrinsic(bytes, spec)
  if (call.name === 'timestamp.set') throw refusal.mandatory()
  if (!signed) throw refusal.unsigned()

  const { era } = signed
  const { version, blockHashCount } = rt.constants.system
  const birth =
    era === 'immortal'
      ? 0
      : Math.floor((Math.max(rt.blockNumber, era.phase) - era.phase) / era.period) * era.period + era.phase
  const blockHash = birth === 0 || rt.blockNumber - birth <= blockHashCount ? hashAt(birth) : undefined
  if (!blockHash) throw refusal.ancientBirth()

  const publicKey = toPublicKey(signed.signer)
  const payload = signingPayload(spec.callCodec.enc(call), {
    ...signed,
    ...version,
    genesisHash: hashAt(0)!,
    blockHash,
  })
  if (!isSignedBy(publicKey, signed.signature, payload)) throw refusal.badSignature()
  if (publicKey.every((byte) => byte === 0)) throw refusal.badSigner()

  const weight = weightOf(call)
  if (weight > BLOCK_LIMITS.weight) throw refusal.tooLarge()
  const validUntil = era === 'immortal' ? Infinity : birth + era.period - 1
  return {
    ...signed,
    bytes,
    hash: blake2AsHex(fromHex(bytes)),
    call,
    weight,
    fee: feeOf(weight, byteLength(bytes)) + signed.tip,
    validUntil,
  }
}

/** Why the transaction cannot be paid for or is too late, given the state. */
export function refusalOf(rt: Runtime, { signer, nonce, fee, tip, validUntil }: Transaction): RpcError | null {
  const account = rt.db.system.account(signer).get()
  if (nonce < account.nonce || rt.blockNumber > validUntil) return refusal.outdated()
  const available = availableForFees(account.data, rt.constants.balances.existentialDeposit)
  // With a tip, none of the fee may come from locked money.
  return fee > (tip ? min(available, transferable(account.data)) : available) ? refusal.cannotPay() : null
}

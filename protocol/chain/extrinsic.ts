/** Transactions in extrinsic format 4, with Joystream's signed extensions. */
import { blake2AsU8a } from '@polkadot/util-crypto'
import * as scale from 'scale-ts'
import type { Address } from '../address.ts'
import { concatBytes } from '../bytes.ts'
import { account, compact, fixedBytes, hash, struct, u32, u128, variants, type Value } from '../scale/types.ts'
import type { Call } from './call.ts'
import { callCodec, codecOf, decodeWhole } from './codec.ts'

const SIGNED = 0x84
const UNSIGNED = 0x04

export const multiSignature = variants('MultiSignature', {
  Ed25519: fixedBytes(64),
  Sr25519: fixedBytes(64),
  Ecdsa: fixedBytes(65),
})
export type MultiSignature = Value<typeof multiSignature>

/** A mortal transaction is valid for `period` blocks, from the last block whose number is `phase` modulo `period`. */
export type Era = { period: number; phase: number } | 'immortal'

const phaseStep = (period: number): number => Math.max(period >> 12, 1)

export const eraCodec: scale.Codec<Era> = scale.createCodec<Era>(
  (era) =>
    era === 'immortal'
      ? scale.u8.enc(0)
      : scale.u16.enc((Math.log2(era.period) - 1) | ((era.phase / phaseStep(era.period)) << 4)),
  scale.createDecoder((bytes) => {
    const low = scale.u8.dec(bytes)
    if (low === 0) return 'immortal'
    const encoded = low | (scale.u8.dec(bytes) << 8)
    const period = 2 << (encoded % 16)
    const phase = (encoded >> 4) * phaseStep(period)
    if (period < 4 || phase >= period) throw new RangeError('Invalid era')
    return { period, phase }
  }),
)

export interface Signed {
  signer: Address
  signature: MultiSignature
  era: Era
  nonce: number
  tip: bigint
}

export interface Extrinsic {
  signed: Signed | null
  call: Call
}

const extra = { era: eraCodec, nonce: codecOf(compact(u32)), tip: codecOf(compact(u128)) }
const signedCodec = scale.Struct({ signer: codecOf(account), signature: codecOf(multiSignature), ...extra })

const bodyCodec = (callCodec: scale.Codec<Call>) =>
  scale.createCodec<Extrinsic>(
    ({ signed, call }) =>
      signed
        ? concatBytes(Uint8Array.of(SIGNED), signedCodec.enc(signed), callCodec.enc(call))
        : concatBytes(Uint8Array.of(UNSIGNED), callCodec.enc(call)),
    scale.createDecoder((bytes) => {
      const version = scale.u8.dec(bytes)
      if (version !== SIGNED && version !== UNSIGNED) throw new RangeError('Invalid transaction version')
      return { signed: version === SIGNED ? signedCodec.dec(bytes) : null, call: callCodec.dec(bytes) }
    }),
  )

export const encodeExtrinsic = (extrinsic: Extrinsic, calls = callCodec): Uint8Array =>
  scale.Bytes().enc(bodyCodec(calls).enc(extrinsic))

export function decodeExtrinsic(bytes: Uint8Array, calls = callCodec): Extrinsic {
  const body = scale.Bytes().dec(new Uint8Array(bytes))
  const declared = Number(scale.compact.dec(bytes.slice(0, 5)))
  if (body.length !== declared || scale.Bytes().enc(body).length !== bytes.length) {
    throw new RangeError('The length does not match the content')
  }
  return decodeWhole(bodyCodec(calls), body)
}

/** What a signature covers without carrying it: the chain, its runtime, and the block in which the era began. */
const implied = struct('Implied', { specVersion: u32, transactionVersion: u32, genesisHash: hash, blockHash: hash })
const extraCodec = scale.Struct(extra)

export type Signable = Pick<Signed, 'era' | 'nonce' | 'tip'> & Value<typeof implied>

/** The bytes that the sender signs. */
export function signingPayload(call: Uint8Array, rest: Signable): Uint8Array {
  const payload = concatBytes(call, extraCodec.enc(rest), codecOf(implied).enc(rest))
  return payload.length > 256 ? blake2AsU8a(payload) : payload
}

/** Fees are close to the live chain's for small calls, but every call weighs the same here. */
import { batchedCalls, type Call } from '#protocol/chain/call.ts'
import { sum } from '#protocol/chain/funds.ts'

const CALL_WEIGHT = 400_000_000n
const BASE_FEE = 33_333_333n
const BYTE_FEE = 333_333n
const FEE_PER_CALL = 120_000_000n

/** What one block may hold, as on the live chain. */
export const BLOCK_LIMITS = { bytes: 3_932_160, weight: 1_299_889_470_000n }

export const weightOf = (call: Call): bigint => CALL_WEIGHT + sum((batchedCalls(call) ?? []).map(weightOf))

export interface Fee {
  baseFee: bigint
  lenFee: bigint
  adjustedWeightFee: bigint
}

export const feeParts = (weight: bigint, length: number): Fee => ({
  baseFee: BASE_FEE,
  lenFee: BYTE_FEE * BigInt(length),
  adjustedWeightFee: (FEE_PER_CALL * weight) / CALL_WEIGHT,
})

export const feeOf = (weight: bigint, length: number): bigint =>
  sum(Object.values(feeParts(weight, length)) as bigint[])

export const dispatchInfo = (weight: bigint, dispatchClass: 'Normal' | 'Mandatory' = 'Normal') =>
  ({ weight: { refTime: weight, proofSize: 0n }, class: dispatchClass, paysFee: 'Yes' }) as const

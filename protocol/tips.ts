import { JOY } from './joy.ts'

/** The least tip, in JOY, that lifts a comment into each tier. */
export const TIP_TIERS = { DIAMOND: 1000, GOLD: 500, SILVER: 100 } as const

export type TipTier = keyof typeof TIP_TIERS

export const tipTierOf = (amount: bigint): TipTier | null =>
  (Object.keys(TIP_TIERS) as TipTier[]).find((tier) => amount >= BigInt(TIP_TIERS[tier]) * JOY) ?? null

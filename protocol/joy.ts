/** Base units in one JOY. */
export const JOY = 10_000_000_000n
export const JOY_DECIMALS = 10

export const BLOCK_MS = 6_000
export const BLOCKS_PER_WEEK = 100_800

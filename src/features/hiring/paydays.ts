import type { ResultOf } from '#client/graphql/graphql.ts'
import { max, sum } from '#protocol/chain/funds.ts'
import type { Paydays } from './group-queries.ts'

export interface Payday {
  at: string
  /** With whatever it made up for. */
  paid: bigint
  missed: bigint
}

const SHOWN = 30

/** A payday has at most two payments, and what it missed shows only against the debt before it. */
export const EVENTS_NEEDED = 2 * SHOWN + 1

/** The latest paydays, oldest first. The events come newest first; the chain reports a debt's level, not its change. */
export function paydaysOf({ paid, owed }: ResultOf<typeof Paydays>): Payday[] {
  const times = new Map([...paid, ...owed].map(({ inBlock, createdAt }) => [inBlock, createdAt]))
  return [...times]
    .sort(([a], [b]) => a - b)
    .slice(-SHOWN)
    .map(([block, at]) => {
      const debtAfter = (last: number): bigint => BigInt(owed.find(({ inBlock }) => inBlock <= last)?.amount ?? 0)
      return {
        at,
        paid: sum(paid.filter(({ inBlock }) => inBlock === block).map(({ amount }) => BigInt(amount))),
        missed: max(debtAfter(block) - debtAfter(block - 1), 0n),
      }
    })
}

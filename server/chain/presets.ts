import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { JOY } from '#protocol/joy.ts'
import { keyFromUri } from '#server/service/keys.ts'
import type { Genesis } from './genesis.ts'

export const EMPTY_GENESIS: Genesis = { balances: [], groups: {} }

const MILLION = 1_000_000n * JOY

/** Substrate's well-known test keys are rich, and `//Alice` leads every group with `//Alice//<group>` as her stake. */
export function developmentGenesis(): Genesis {
  const addressOf = (path: string): string => keyFromUri(`//${path}`).address
  const lead = { handle: 'alice', account: addressOf('Alice') }
  return {
    balances: ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'].map((name) => ({
      account: addressOf(name),
      joy: MILLION,
    })),
    groups: Object.fromEntries(
      GROUPS.map((group) => [
        group,
        { lead: { ...lead, stakingAccount: addressOf(`Alice//${group}`) }, budget: MILLION, refillPeriod: 14_400 },
      ]),
    ),
  }
}

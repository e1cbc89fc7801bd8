/** The pallets alone, on a state in memory: no signatures, fees or blocks. Constants are those of the recordings. */
import { readFileSync } from 'node:fs'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import type { Call } from '#protocol/chain/call.ts'
import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { palletList, type CallName } from '#protocol/chain/runtime.ts'
import { JOY } from '#protocol/joy.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { constantsFile } from '../constants.ts'
import { buildGenesis, type Genesis } from '../genesis.ts'
import { runPayroll } from '../pallets/working-group/payroll.ts'
import { dispatch } from '../runtime/dispatch.ts'
import { Runtime } from '../runtime/runtime.ts'
import { createSpec } from '../spec.ts'

await cryptoWaitReady()

export const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')

export const RECORDED_CONSTANTS = constantsFile.parse(JSON.parse(fixture('constants.json')))

export const CALL_NAMES = palletList.flatMap(([pallet, { calls }]) =>
  Object.keys(calls).map((method) => `${pallet}.${method}` as CallName),
)

/** The first is member 0 and leads the five groups that the recordings know. The last three have no money. */
export const PEOPLE = ['lead', 'ann', 'ben', 'cat', 'dan', 'eve', 'fay', 'gus', 'hal'].map((name) =>
  keyFromUri(`//${name}`),
)

export const GENESIS: Genesis = {
  balances: PEOPLE.slice(0, -3).map(({ address }, i) => ({
    account: address,
    joy: (i < 3 ? 1_000_000n : 3000n) * JOY,
  })),
  groups: Object.fromEntries(
    GROUPS.filter((group) => group in RECORDED_CONSTANTS).map((group) => [
      group,
      {
        lead: { handle: 'lead', account: PEOPLE[0].address, stakingAccount: keyFromUri(`//lead//${group}`).address },
        budget: 2000n * JOY,
      },
    ]),
  ),
}

export class Sandbox {
  readonly spec = createSpec(2002, RECORDED_CONSTANTS)
  readonly rt = new Runtime({ get: () => undefined, keys: () => [] }, this.spec.constants, 0)

  constructor() {
    buildGenesis(this.rt, GENESIS)
  }

  /** Begins the block at this height. */
  enter(blockNumber: number) {
    Object.assign(this.rt, { blockNumber, events: [] })
    for (const group of GROUPS) runPayroll(this.rt, group)
  }

  /** The call's error, or null. */
  run(signer: string, call: Call) {
    return this.rt.attempt(() => dispatch(this.rt, signer, call))?.message ?? null
  }
}

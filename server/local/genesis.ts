import { GROUPS, type Group } from '#protocol/chain/pallets/working-group.ts'
import { directoryRemark } from '#protocol/directory/messages.ts'
import { ADD_PLAYLISTS } from '#protocol/directory/playlist.ts'
import { JOY } from '#protocol/joy.ts'
import type { Genesis } from '#server/chain/genesis.ts'
import { SetupError } from '#server/service/errors.ts'
import type { Accounts } from './accounts.ts'

export type Leads = Partial<Record<Group, { handle: string; name?: string; about?: string }>>

/** These two leads also operate the network's nodes, as worker 0 of their groups. */
export const NODE_LEADS = {
  storageWorkingGroup: { handle: 'local-storage', about: 'Runs this local network’s storage node.' },
  distributionWorkingGroup: { handle: 'local-distribution', about: 'Runs this local network’s distributor.' },
} satisfies Leads

/** Every local network has playlists, and only a content lead can add those. This one stands in where there is no other. */
export const SPARE_CONTENT_LEAD = { handle: 'local-content', about: 'Keeps this local network’s directory.' }

const BUDGET = { budget: 1_000_000n * JOY, refillPeriod: 14_400 }

/** Each lead's key is the local account with the lead's handle. `custom` adds to this, and may replace a budget. */
export async function localGenesis(accounts: Accounts, leads: Leads, custom?: Genesis): Promise<Genesis> {
  const groups: Genesis['groups'] = {}
  const spare: Leads = custom?.groups.contentWorkingGroup?.lead ? {} : { contentWorkingGroup: SPARE_CONTENT_LEAD }
  for (const group of GROUPS) {
    if (group in NODE_LEADS && custom?.groups[group]?.lead) {
      throw new SetupError(`The local nodes run as the lead of ${group}, so --genesis cannot name another.`)
    }
    const lead = { ...spare, ...leads, ...NODE_LEADS }[group]
    groups[group] = { ...BUDGET, ...custom?.groups[group] }
    if (lead) groups[group].lead = { ...lead, account: (await accounts(lead.handle)).key.address }
  }
  const funded = async (name: string, joy: bigint) => ({ account: (await accounts(name)).key.address, joy: joy * JOY })
  return {
    groups,
    leadRemarks: { contentWorkingGroup: directoryRemark(ADD_PLAYLISTS) },
    balances: [
      await funded('faucet', 100_000_000n),
      await funded('transactor', 1_000_000n),
      ...(custom?.balances ?? []),
    ],
  }
}

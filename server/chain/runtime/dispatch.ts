import type { Address } from '#protocol/address.ts'
import { splitName, type Call } from '#protocol/chain/call.ts'
import { GROUPS, type Group } from '#protocol/chain/pallets/working-group.ts'
import type { CallName, PalletName, Pallets } from '#protocol/chain/runtime.ts'
import { balanceCalls } from '../pallets/balances.ts'
import { channelCalls } from '../pallets/content/channels.ts'
import { curatorCalls } from '../pallets/content/curators.ts'
import { moderationCalls } from '../pallets/content/moderation.ts'
import { videoCalls } from '../pallets/content/videos.ts'
import { categoryCalls } from '../pallets/forum/categories.ts'
import { postCalls } from '../pallets/forum/posts.ts'
import { threadCalls } from '../pallets/forum/threads.ts'
import { joiningCalls } from '../pallets/members/joining.ts'
import { profileCalls } from '../pallets/members/profiles.ts'
import { stakingAccountCalls } from '../pallets/members/staking-accounts.ts'
import { distributionBucketCalls } from '../pallets/storage/distribution-buckets.ts'
import { distributionOperatorCalls } from '../pallets/storage/distribution-operators.ts'
import { policyCalls } from '../pallets/storage/policies.ts'
import { storageBucketCalls } from '../pallets/storage/storage-buckets.ts'
import { storageOperatorCalls } from '../pallets/storage/storage-operators.ts'
import { systemCalls, timestampCalls } from '../pallets/system.ts'
import { batchCalls } from '../pallets/utility.ts'
import { budgetCalls } from '../pallets/working-group/budget.ts'
import { hiringCalls } from '../pallets/working-group/hiring.ts'
import { workerCalls } from '../pallets/working-group/workers.ts'
import { ensure } from './errors.ts'
import type { Handler, Runtime } from './runtime.ts'

/** The live chain lists these calls and refuses every one. */
const FILTERED = [
  'content.updateCuratorGroupPermissions',
  'content.updateChannelPrivilegeLevel',
  'content.setChannelPausedFeaturesAsModerator',
  'content.initializeChannelTransfer',
  'content.destroyNft',
  'content.toggleNftLimits',
  'content.updateChannelNftLimit',
] as const satisfies CallName[]

/** Fails to compile if the metadata lists a call that is neither filtered nor handled. */
type AllHandlers = {
  [P in PalletName]: {
    [M in keyof Pallets[P]['calls'] & string as `${P}.${M}` extends (typeof FILTERED)[number] ? never : M]: unknown
  }
}

const groupCalls = (group: Group) => ({ ...hiringCalls(group), ...workerCalls(group), ...budgetCalls(group) })

const handlers: AllHandlers = {
  system: systemCalls,
  utility: batchCalls(dispatch),
  timestamp: timestampCalls,
  balances: balanceCalls,
  transactionPayment: {},
  joystreamUtility: {},
  members: { ...joiningCalls, ...profileCalls, ...stakingAccountCalls },
  forum: { ...categoryCalls, ...threadCalls, ...postCalls },
  content: { ...curatorCalls, ...channelCalls, ...videoCalls, ...moderationCalls },
  storage: {
    ...policyCalls,
    ...storageBucketCalls,
    ...storageOperatorCalls,
    ...distributionBucketCalls,
    ...distributionOperatorCalls,
  },
  ...(Object.fromEntries(GROUPS.map((group) => [group, groupCalls(group)])) as Record<
    Group,
    ReturnType<typeof groupCalls>
  >),
}

/** Throws a `CallError` if the call fails; the caller undoes its changes. */
export function dispatch(rt: Runtime, signer: Address, { name, args }: Call): void {
  ensure(!(FILTERED as readonly CallName[]).includes(name), 'system.CallFiltered')
  const [pallet, method] = splitName(name)
  const handler = Reflect.get(handlers[pallet as PalletName], method) as Handler<CallName>
  handler(rt, signer, args as never)
}

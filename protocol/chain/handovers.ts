/** What a call gives away. A wallet asks for the password before it signs one that gives anything. */
import { parseAddress, type Address } from '../address.ts'
import { batchedCalls, splitName, type Call } from './call.ts'
import type { CallArgs, CallName } from './runtime.ts'

export type Handover =
  /** `to` is null where the network takes the money. */
  | { kind: 'payment'; to: Address | null; amount: bigint | 'all' | 'price' }
  | { kind: 'membership' | 'role' | 'rewards' | 'other'; to: Address }
  | { kind: 'channel'; channelId: bigint }
  | { kind: 'stake'; memberId: bigint }

const payment = (to: Address | null, amount: bigint | 'all' | 'price'): Handover => ({ kind: 'payment', to, amount })

const given = (kind: 'membership' | 'role' | 'rewards' | 'other', ...accounts: (Address | null)[]): Handover[] =>
  [...new Set(accounts)].flatMap((to) => (to ? [{ kind, to }] : []))

/** The rules of the forum's working group stand for those of every group. */
const RULES: { [N in CallName]?: (args: CallArgs<N>) => Handover[] } = {
  'balances.transfer': ({ dest, value }) => [payment(dest, value)],
  'balances.transferKeepAlive': ({ dest, value }) => [payment(dest, value)],
  'balances.transferAll': ({ dest }) => [payment(dest, 'all')],

  'members.memberRemark': (args) => (args.payment ? [payment(...args.payment)] : []),
  'members.buyMembership': () => [payment(null, 'price')],
  'members.giftMembership': ({ params }) => [
    payment(null, 'price'),
    payment(params.rootAccount, params.creditRootAccount),
    payment(params.controllerAccount, params.creditControllerAccount),
  ],
  'members.updateAccounts': (args) => given('membership', args.newRootAccount, args.newControllerAccount),
  'members.addStakingAccountCandidate': ({ memberId }) => [{ kind: 'stake', memberId }],
  // These two name another account, and give it nothing of the sender's.
  'members.inviteMember': () => [],
  'members.confirmStakingAccount': () => [],

  'content.updateChannel': ({ channelId, params }) =>
    params.collaborators?.size ? [{ kind: 'channel', channelId }] : [],
  'content.initializeChannelTransfer': ({ channelId }) => [{ kind: 'channel', channelId }],

  'forumWorkingGroup.applyOnOpening': ({ p }) => [
    ...given('role', p.roleAccountId),
    ...given('rewards', p.rewardAccountId),
  ],
  'forumWorkingGroup.updateRoleAccount': ({ newRoleAccountId }) => given('role', newRoleAccountId),
  'forumWorkingGroup.updateRewardAccount': ({ newRewardAccountId }) => given('rewards', newRewardAccountId),
  'forumWorkingGroup.spendFromBudget': ({ accountId, amount }) => [payment(accountId, amount)],
  'forumWorkingGroup.fundWorkingGroupBudget': ({ amount }) => [payment(null, amount)],
}

/** Bytes are decoded to hex, so any other text that reads as an address is one. */
function accountsIn(value: unknown): Address[] {
  if (typeof value === 'string') return !value.startsWith('0x') && parseAddress(value) ? [value] : []
  if (typeof value !== 'object' || value === null) return []
  return (value instanceof Map || value instanceof Set ? [...value] : Object.values(value)).flatMap(accountsIn)
}

/** Only a member's controller can confirm, so a batch that must succeed whole binds the account to its own member. */
function isOwnBinding(handover: Handover, batch: Call): boolean {
  return (
    handover.kind === 'stake' &&
    batch.name === 'utility.batchAll' &&
    batchedCalls(batch)!.some(
      ({ name, args }) =>
        name === 'members.confirmStakingAccount' && (args as CallArgs<typeof name>).memberId === handover.memberId,
    )
  )
}

function handoversOf(call: Call): Handover[] {
  const batch = batchedCalls(call)
  if (batch) return batch.flatMap(handoversOf).filter((handover) => !isOwnBinding(handover, call))
  const [pallet, method] = splitName(call.name)
  const rule = RULES[(pallet.includes('WorkingGroup') ? `forumWorkingGroup.${method}` : call.name) as CallName]
  // A call without a rule is taken to give something to each account that it names.
  return rule ? rule(call.args as never) : given('other', ...accountsIn(call.args))
}

/** All that the call gives to anyone but the owner of `ownAccounts`, at any depth of batches. */
export const handoversIn = (call: Call, ownAccounts: Address[]): Handover[] =>
  handoversOf(call).filter((handover) => !('to' in handover && handover.to && ownAccounts.includes(handover.to)))

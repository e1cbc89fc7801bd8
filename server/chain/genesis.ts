/** The first block. It does what the council does on the live network: it appoints leads and sets budgets. */
import { z } from 'zod'
import { parseAddress, type Address } from '#protocol/address.ts'
import { textToHex, type Hex } from '#protocol/bytes.ts'
import { call, eventNamed, splitName, type Call } from '#protocol/chain/call.ts'
import { GROUPS, type Group } from '#protocol/chain/pallets/working-group.ts'
import { JOY } from '#protocol/joy.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'
import { SetupError } from '#server/service/errors.ts'
import { wholeNumber } from './constants.ts'
import { balanceOf, mint } from './pallets/balances.ts'
import { CONTENT_TREASURY, STORAGE_TREASURY } from './pallets/bonds.ts'
import { dispatch } from './runtime/dispatch.ts'
import { hashOf, ROOT, type Runtime } from './runtime/runtime.ts'

const address = z
  .string()
  .trim()
  .transform((text, context) => {
    const parsed = parseAddress(text)
    if (!parsed) context.addIssue({ code: 'custom', message: 'Not an account address' })
    return parsed ?? z.NEVER
  })

const joy = wholeNumber(64).transform((amount) => amount * JOY)

/** The file that `--genesis` names. Amounts in it are whole JOY. */
export const genesisFile = z.strictObject({
  balances: z.array(z.strictObject({ account: address, joy })).default([]),
  groups: z
    .partialRecord(
      z.enum(GROUPS),
      z.strictObject({
        lead: z
          .strictObject({
            handle: z.string().trim().min(1),
            name: z.string().trim().optional(),
            about: z.string().trim().optional(),
            account: address,
            stakingAccount: address.optional(),
          })
          .optional(),
        budget: joy.optional(),
        /** Every so many blocks, a budget that has fallen is set back to `budget`. */
        refillPeriod: wholeNumber(32).transform(Number).optional(),
      }),
    )
    .default({}),
})

export type Genesis = z.output<typeof genesisFile> & {
  /** What a group's lead says in the first block. */
  leadRemarks?: Partial<Record<Group, Hex>>
}
type Lead = NonNullable<NonNullable<Genesis['groups'][Group]>['lead']>

/** Enough for a lead's own stake, and for the stakes of some sixty openings at once. */
const LEAD_FUNDS = 100_000n * JOY

/** Counters and prices, as the runtime's development build starts with them. */
function setStartingValues(rt: Runtime): void {
  const { members, forum, content, storage } = rt.db
  for (const counter of [
    forum.nextCategoryId,
    forum.nextThreadId,
    forum.nextPostId,
    content.nextChannelId,
    content.nextVideoId,
    content.nextCuratorGroupId,
  ]) {
    counter().set(1n)
  }
  members.initialInvitationCount().set(2)
  members.membershipPrice().set(rt.constants.members.defaultMembershipPrice)
  members.initialInvitationBalance().set(rt.constants.members.defaultInitialInvitationBalance)
  content.channelStateBloatBondValue().set(3_103_168_018n)
  content.videoStateBloatBondValue().set(2_200_771_500n)
  storage.dataObjectPerMegabyteFee().set(8_333_330n)
  storage.dataObjectStateBloatBondValue().set(373_288_310n)
  // With the minimum balance in place, a treasury can pay back its last deposit and stay open.
  for (const treasury of [CONTENT_TREASURY, STORAGE_TREASURY])
    mint(rt, treasury, rt.constants.balances.existentialDeposit)
}

function memberFor(rt: Runtime, { handle, account, name, about }: Lead): bigint {
  const known = rt.db.members.memberIdByHandleHash(hashOf(textToHex(handle))).find()
  if (known !== undefined) return known
  const params = {
    rootAccount: account,
    controllerAccount: account,
    handle: textToHex(handle),
    metadata: MembershipMetadata.encode({ name, about }),
    isFoundingMember: false,
  }
  dispatch(rt, ROOT, call('members.createMember', { params }))
  return eventNamed(rt.events.slice(-1), 'members.MemberCreated').memberId
}

/** By the same calls as on the live network, so that indexers learn of the lead from ordinary events. */
function appoint(rt: Runtime, group: Group, lead: Lead): void {
  const { account, stakingAccount = account } = lead
  const { minimumApplicationStake: stake, minUnstakingPeriodLimit } = rt.constants[group]
  const memberId = memberFor(rt, lead)
  for (const who of [account, stakingAccount]) if (!balanceOf(rt, who).free) mint(rt, who, LEAD_FUNDS)

  const stakePolicy = { stakeAmount: stake, leavingUnstakingPeriod: minUnstakingPeriodLimit }
  const application = {
    memberId,
    openingId: 0n,
    roleAccountId: account,
    rewardAccountId: account,
    description: '0x',
    stakeParameters: { stake, stakingAccountId: stakingAccount },
  } as const
  const steps: [Address, Call][] = [
    [stakingAccount, call('members.addStakingAccountCandidate', { memberId })],
    [account, call('members.confirmStakingAccount', { memberId, stakingAccountId: stakingAccount })],
    [
      ROOT,
      call(`${group}.addOpening`, { description: '0x', openingType: 'Leader', stakePolicy, rewardPerBlock: null }),
    ],
    [account, call(`${group}.applyOnOpening`, { p: application })],
    [ROOT, call(`${group}.fillOpening`, { openingId: 0n, successfulApplicationIds: new Set([0n]) })],
  ]
  for (const [origin, step] of steps) dispatch(rt, origin, step)
}

const REASONS: Record<string, string> = {
  StakingAccountIsAlreadyRegistered: 'each role needs a stakingAccount of its own',
  ControllerAccountRequired: 'another lead has this handle with a different account',
  InsufficientBalanceToCoverStake: 'its balance is below the stake; raise it, or leave the account out of balances',
}

export function buildGenesis(rt: Runtime, { balances, groups, leadRemarks = {} }: Genesis): void {
  setStartingValues(rt)
  for (const { account, joy } of balances) mint(rt, account, joy)
  for (const group of GROUPS) {
    const { lead, budget } = groups[group] ?? {}
    const failure = lead && rt.attempt(() => appoint(rt, group, lead))
    if (failure) {
      const reason = REASONS[splitName(failure.message)[1]] ?? failure.message
      throw new SetupError(`Cannot appoint ${lead.handle} to lead ${group}: ${reason}.`)
    }
    if (budget) dispatch(rt, ROOT, call(`${group}.setBudget`, { newBudget: budget }))
    const msg = leadRemarks[group]
    if (lead && msg) dispatch(rt, lead.account, call(`${group}.leadRemark`, { msg }))
  }
}

export function refillBudgets(rt: Runtime, { groups }: Genesis): void {
  for (const group of GROUPS) {
    const { budget = 0n, refillPeriod } = groups[group] ?? {}
    const isDue = refillPeriod && rt.blockNumber % refillPeriod === 0 && rt.db[group].budget().get() < budget
    if (isDue) dispatch(rt, ROOT, call(`${group}.setBudget`, { newBudget: budget }))
  }
}

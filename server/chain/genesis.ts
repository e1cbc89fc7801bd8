/** The first block. It does what the council does on the live network: it appoints leads and sets budgets. */
import { z } from 'zod'
import { parseAddress } from '#protocol/address.ts'
import { textToHex, type Hex } from '#protocol/bytes.ts'
import { call, eventNamed, splitName } from '#protocol/chain/call.ts'
import { GROUPS, type Group } from '#protocol/chain/pallets/working-group.ts'
import { JOY } from '#protocol/joy.ts'
import { SetupError } from '#server/service/errors.ts'
import { appointment, createMember, LEAD_FUNDS, startingValues, type Lead } from './beginning.ts'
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

function setStartingValues(rt: Runtime): void {
  for (const [name, value] of Object.entries(startingValues(rt.constants.members))) {
    const [pallet, item] = splitName(name)
    const items = Reflect.get(rt.db, pallet) as Record<string, () => { set: (value: unknown) => void }>
    items[item]!().set(value)
  }
  // With the minimum balance in place, a treasury can pay back its last deposit and stay open.
  for (const treasury of [CONTENT_TREASURY, STORAGE_TREASURY])
    mint(rt, treasury, rt.constants.balances.existentialDeposit)
}

function memberFor(rt: Runtime, lead: Lead): bigint {
  const known = rt.db.members.memberIdByHandleHash(hashOf(textToHex(lead.handle))).find()
  if (known !== undefined) return known
  dispatch(rt, ROOT, createMember(lead))
  return eventNamed(rt.events.slice(-1), 'members.MemberCreated').memberId
}

/** By the same calls as on the live network, so that indexers learn of the lead from ordinary events. */
function appoint(rt: Runtime, group: Group, lead: Lead): void {
  const { account, stakingAccount = account } = lead
  const steps = appointment(group, { ...lead, memberId: memberFor(rt, lead) }, rt.constants[group])
  for (const who of [account, stakingAccount]) if (!balanceOf(rt, who).free) mint(rt, who, LEAD_FUNDS)
  dispatch(rt, stakingAccount, steps.offerStake)
  dispatch(rt, account, steps.confirmStake)
  dispatch(rt, ROOT, steps.open)
  dispatch(rt, account, steps.apply)
  dispatch(rt, ROOT, steps.fill)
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

import * as z from 'zod/mini'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import { currentMember } from '#client/session.ts'
import { FEE_RESERVE, holdingsOf } from '#client/staking/accounts.ts'
import { quoteTransaction, runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { chain as chainWorker } from '#client/workers.ts'
import type { Address } from '#protocol/address.ts'
import { applyCall, stakingConflict } from '#protocol/applying.ts'
import { batchedCalls, call } from '#protocol/chain/call.ts'
import { max } from '#protocol/chain/funds.ts'
import { admit } from '#protocol/hiring/ranking.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { fetchOpening, type Opening } from '../openings.ts'
import { groupOf } from '../words.ts'
import { amountBetween } from './inputs.ts'
import { chainTime, ensureApplies } from './refusals.ts'
import { staking } from './role.ts'

export const CONFLICTS = {
  BoundElsewhere: (name: string) => t`${name} stakes for another member, so it cannot stake for you.`,
  HoldsStake: (name: string) => t`${name} already holds a stake, and an account can hold only one.`,
}

export interface ApplicationInput {
  answers: string[]
  stake: bigint
  account: Address
}

export const answerField = (position: number): string => `answer-${position}`

export function applicationInput(questionCount: number, leastStake: bigint): z.ZodMiniType<ApplicationInput> {
  const names = Array.from({ length: questionCount }, (_, position) => answerField(position))
  const fields = {
    ...Object.fromEntries(names.map((name) => [name, textInput(10_000)])),
    stake: amountBetween(leastStake),
    account: z.string({ error: () => t`None of your accounts can take this stake.` }),
  }
  return z.pipe(
    z.object(fields),
    z.transform((input) => ({ ...input, answers: names.map((name) => Reflect.get(input, name) as string) })),
  )
}

/** All that the member's main account signs and pays. */
export const applicationTransaction =
  (opening: Opening, { answers, stake, account }: ApplicationInput): Build =>
  async ({ member: { address: signer }, memberId, chain }) => {
    const [holdings, bindingStake] = await Promise.all([
      holdingsOf(chain, account),
      chain.constant('members.candidateStake'),
    ])
    const conflict = stakingConflict(holdings, memberId)
    if (conflict) throw new AppError(conflict, CONFLICTS[conflict](t`That account`))

    const [group, openingId] = [groupOf(opening), BigInt(opening.runtimeId)]
    const applying = applyCall(
      { group, openingId, memberId, account: signer, stakingAccount: account, stake, answers },
      holdings.binding,
    )
    const terms = { signer, account, stake: max(stake, bindingStake) }
    const transaction = await staking(chain, terms, batchedCalls(applying) ?? [applying])
    return holdings.binding ? transaction : { ...transaction, reserve: FEE_RESERVE }
  }

async function ensureAdmitted(chain: Chain, id: string, stake: bigint): Promise<void> {
  const now = await chainTime(chain)
  const opening = await fetchOpening(id, now)
  const terms = { ...opening, stake: BigInt(opening.stakeAmount) }
  ensureApplies(admit(terms, { memberId: currentMember().id, stake }, now).exclusion)
}

/** Another account must sign its own offer to stake, so it needs its JOY first. The whole cost is checked before that. */
async function prepareAccount(account: Address, whole: Build, report: Report): Promise<void> {
  const { problem, payment } = await quoteTransaction(whole)
  if (problem) throw new AppError('InsufficientFunds', t`${problem} Nothing was paid.`)
  const reportStep =
    (number: number): Report =>
    (step) =>
      report(t`Step ${number} of 3: ${step}`)
  if (payment)
    await runTransaction(reportStep(1), () => ({
      call: call('balances.transferKeepAlive', { dest: account, value: payment }),
      payment,
    }))
  await runTransaction(reportStep(2), ({ memberId }) => ({
    call: call('members.addStakingAccountCandidate', { memberId }),
    from: account,
  }))
}

/** Each step starts from what the chain holds, so an attempt that was interrupted goes on where it stopped. */
export async function apply(opening: Opening, input: ApplicationInput, report: Report): Promise<void> {
  const [chain, whole] = [await chainWorker.open(), applicationTransaction(opening, input)]
  await ensureAdmitted(chain, opening.id, input.stake)
  if (input.account !== currentMember().address && !(await holdingsOf(chain, input.account)).binding) {
    await prepareAccount(input.account, whole, report)
    await ensureAdmitted(chain, opening.id, input.stake)
  }
  await runTransaction(report, whole)
}

import * as z from 'zod/mini'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { applyCall } from '#protocol/applying.ts'
import { max, rivalLock } from '#protocol/chain/funds.ts'
import { JOY } from '#protocol/joy.ts'
import { t } from '#ui/text.ts'
import { groupOf } from '../openings.ts'
import type { Opening } from '../queries.ts'

/** A stake cannot pay fees, so an applicant must keep this much beside it, or could not even withdraw. */
const FEE_RESERVE = JOY

/** Each answer goes by its question's position. */
export const applicationInput = z.record(z.string(), textInput(10_000))

export async function apply(opening: Opening, input: z.infer<typeof applicationInput>, report: Report): Promise<void> {
  await runTransaction(report, async ({ member: { address: account }, memberId, chain }) => {
    const [binding, locks, bindingStake] = await Promise.all([
      chain.find('members.stakingAccountIdMemberStatus', account),
      chain.read('balances.locks', account),
      chain.constant('members.candidateStake'),
    ])
    if (binding && binding.memberId !== memberId)
      throw new AppError(
        'AccountBoundElsewhere',
        t`Your account already stakes for another member, so it cannot stake for you.`,
      )
    if (rivalLock(locks))
      throw new AppError(
        'AccountHasStake',
        t`Your account already holds a stake, for a role or another application, and can hold only one. Withdraw that one first.`,
      )

    const stake = BigInt(opening.stakeAmount)
    const application = {
      group: groupOf(opening),
      openingId: BigInt(opening.runtimeId),
      memberId,
      account,
      stake,
      answers: Object.values(input),
    }
    return { call: applyCall(application, binding), stake: max(stake, bindingStake) + FEE_RESERVE }
  })
}

import { runTransaction, type Report } from '#client/transactions/run.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { groupOf } from '../openings.ts'
import type { Application, Opening } from '../queries.ts'

/** Binding an account for staking locks a little too, so that is undone with the application. */
export async function withdraw(opening: Opening, application: Application, report: Report): Promise<void> {
  await runTransaction(report, async ({ member, memberId, chain }) => {
    const [group, applicationId] = [groupOf(opening), BigInt(application.runtimeId)]
    const [onChain, binding] = await Promise.all([
      chain.read(`${group}.applicationById`, applicationId),
      chain.find('members.stakingAccountIdMemberStatus', member.address),
    ])
    const isOwnStake = onChain?.stakingAccountId === member.address && binding?.memberId === memberId
    return {
      call: atomically([
        call(`${group}.withdrawApplication`, { applicationId }),
        ...(isOwnStake ? [call('members.removeStakingAccount', { memberId })] : []),
      ]),
    }
  })
  showToast(t`Your application is withdrawn, and your stake is unlocked.`)
}

import { ensureKey } from '#client/as-role.ts'
import { currentMember } from '#client/session.ts'
import { ownAccounts } from '#client/staking/accounts.ts'
import { release } from '#client/staking/release.ts'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Application, Ruled } from '../openings.ts'
import { groupOf } from '../words.ts'

/** Binding an account for staking locks a little too, so that is undone with the application. */
export async function withdraw(opening: Ruled, application: Application, report: Report): Promise<void> {
  const { runtimeId, roleAccount, stakingAccount } = application
  await runTransaction(report, async ({ memberId, chain }) => {
    await ensureKey(roleAccount)
    const binding = await chain.find('members.stakingAccountIdMemberStatus', stakingAccount)
    const canUnbind = stakingAccount === roleAccount && binding?.memberId === memberId
    return {
      from: roleAccount,
      call: atomically([
        call(`${groupOf(opening)}.withdrawApplication`, { applicationId: BigInt(runtimeId) }),
        ...(canUnbind ? [call('members.removeStakingAccount', { memberId })] : []),
      ]),
    }
  })
  if (stakingAccount !== currentMember().address) {
    const extra = (await ownAccounts()).find(({ address, kind }) => address === stakingAccount && kind === 'extra')
    if (extra) await release(extra, report)
  }
  showToast(t`Your application is withdrawn, and your stake is unlocked.`)
}

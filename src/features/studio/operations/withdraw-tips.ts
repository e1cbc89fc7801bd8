import { AppError } from '#client/errors.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { call, type Call } from '#protocol/chain/call.ts'
import { max, transferable } from '#protocol/chain/funds.ts'
import type { ReadChain } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'

export interface Earner {
  id: string
  rewardAccount: string
}

/** Tips arrive in the channel's own account, where its deposit lies too. */
export async function tipsOf(read: ReadChain, { id, rewardAccount }: Earner): Promise<bigint> {
  const [{ data }, { channelStateBloatBond }] = await Promise.all([
    read('system.account', rewardAccount),
    read('content.channelById', BigInt(id)),
  ])
  return max(transferable(data) - channelStateBloatBond.amount, 0n)
}

/** The chain pays the owner, whoever asks. */
export const withdrawalCall = (memberId: bigint, { id }: Earner, amount: bigint): Call =>
  call('content.withdrawFromChannelBalance', { actor: { Member: memberId }, channelId: BigInt(id), amount })

export const buildWithdrawal =
  (channel: Earner): Build =>
  async ({ memberId, chain }) => {
    const amount = await tipsOf(chain.read, channel)
    if (!amount) throw new AppError('NoTips', t`The channel’s tips have been withdrawn already.`)
    return { call: withdrawalCall(memberId, channel, amount) }
  }

export async function withdrawTips(channel: Earner, report: Report): Promise<void> {
  await runTransaction(report, buildWithdrawal(channel))
  showToast(t`The tips are in your account.`)
}

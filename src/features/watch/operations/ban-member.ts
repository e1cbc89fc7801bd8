import { runTransaction, type Report } from '#client/transactions/run.ts'
import { BAN_OPTION } from '#protocol/metadata/remarks.ts'
import { ownerRemark } from './remarks.ts'

export async function banMember(channelId: string, memberId: string, isBanned: boolean, report: Report): Promise<void> {
  const option = isBanned ? BAN_OPTION.BAN : BAN_OPTION.UNBAN
  await runTransaction(
    report,
    ownerRemark(channelId, { banOrUnbanMemberFromChannel: { memberId: BigInt(memberId), option } }),
  )
}

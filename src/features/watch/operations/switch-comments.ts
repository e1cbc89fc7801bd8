import { runTransaction, type Report } from '#client/transactions/run.ts'
import { COMMENTS_OPTION } from '#protocol/metadata/remarks.ts'
import type { FullVideo } from '../queries.ts'
import { ownerRemark } from './remarks.ts'

export async function switchComments({ id, channel }: FullVideo, isOn: boolean, report: Report): Promise<void> {
  const option = isOn ? COMMENTS_OPTION.ENABLE : COMMENTS_OPTION.DISABLE
  await runTransaction(report, ownerRemark(channel.id, { videoReactionsPreference: { videoId: BigInt(id), option } }))
}

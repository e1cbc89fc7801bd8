import { runTransaction, type Report } from '#client/transactions/run.ts'
import { PIN_OPTION } from '#protocol/metadata/remarks.ts'
import type { FullVideo } from '../queries.ts'
import { ownerRemark } from './remarks.ts'

/** A video has one pinned comment, so this one takes the place of any other. */
export async function pinComment(
  { id, channel }: FullVideo,
  commentId: string,
  isPinned: boolean,
  report: Report,
): Promise<void> {
  const option = isPinned ? PIN_OPTION.PIN : PIN_OPTION.UNPIN
  await runTransaction(
    report,
    ownerRemark(channel.id, { pinOrUnpinComment: { videoId: BigInt(id), commentId, option } }),
  )
}

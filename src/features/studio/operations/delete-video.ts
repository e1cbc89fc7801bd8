import type { ResultOf } from '#client/graphql/graphql.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { forgetUploads } from '#client/uploads/upload-objects.ts'
import { deleteVideoCall } from '#protocol/editing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { filesOfVideo, idsOf } from '../files.ts'
import type { VideoFiles } from '../queries.ts'

export const buildVideoDeletion =
  (videoId: string): Build =>
  ({ memberId, chain }) =>
    deleteVideoCall(chain.read, memberId, BigInt(videoId))

export async function deleteVideo(video: ResultOf<typeof VideoFiles>, report: Report): Promise<void> {
  await runTransaction(report, buildVideoDeletion(video.id))
  forgetUploads(idsOf(filesOfVideo(video)))
  showToast(t`The video is deleted, and its deposits are returned.`)
}

import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { updateVideoCall } from '#protocol/editing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { hashedOf } from '../files.ts'
import { isEmpty, planVideoEdit, type PublishedVideo, type VideoContent } from '../plans.ts'
import { ensureDistinct } from '../tracks.ts'
import { deliverFiles, prepareFiles } from './prepare-files.ts'

/** Null if nothing has changed. */
export function buildVideoEdit(video: PublishedVideo, content: VideoContent): Build | null {
  const plan = planVideoEdit(video, content)
  const edit = {
    ...plan,
    files: plan.files.map(hashedOf),
    channelId: BigInt(video.channel.id),
    videoId: BigInt(video.id),
  }
  return isEmpty(plan) ? null : ({ memberId, chain }) => updateVideoCall(chain.read, { memberId, ...edit })
}

export async function editVideo(video: PublishedVideo, content: VideoContent, report: Report): Promise<void> {
  const [build, plan, channelId] = [
    buildVideoEdit(video, content),
    planVideoEdit(video, content),
    BigInt(video.channel.id),
  ]
  if (!build) return showToast(t`Nothing was changed.`, 'info')
  if (plan.metadata?.subtitles) ensureDistinct(content.tracks)
  const files = await prepareFiles(plan, channelId)
  const { events } = await runTransaction(report, build)
  deliverFiles(channelId, eventNamed(events, 'content.VideoUpdated').objectIds, files, plan.removed)
  showToast(t`Your changes are saved.`)
}

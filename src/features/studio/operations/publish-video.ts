import { AppError } from '#client/errors.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { createVideoCall, type Attribute } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { removeDraft, useDrafts, type Draft } from '../drafts.ts'
import { hashedOf, trackName } from '../files.ts'
import { planNewVideo } from '../plans.ts'
import { ensureDistinct } from '../tracks.ts'
import { asIfAttributed, attributed } from './attribute.ts'
import { deliverFiles, prepareFiles } from './prepare-files.ts'
import type { ChosenMedia, ReadMedia } from './read-media.ts'

export interface Published {
  draft: Draft
  videoId: string
  objects: { name: string; objectId: string }[]
}

const build =
  (draft: Draft, media: ReadMedia, attribute: Attribute): Build =>
  ({ memberId, chain }) => {
    const { metadata, files } = planNewVideo({ ...draft, media })
    const channelId = BigInt(draft.channelId)
    return createVideoCall(chain.read, { memberId, channelId, metadata, files: files.map(hashedOf), attribute })
  }

export const priceVideo = (draft: Draft, chosen: ChosenMedia): Build => build(draft, chosen.forPricing, asIfAttributed)

async function register(draft: Draft, chosen: ChosenMedia, report: Report): Promise<Published> {
  ensureDistinct(draft.tracks)
  report(t`Checking…`)
  const [media, channelId] = [await chosen.whenRead(), BigInt(draft.channelId)]
  const files = await prepareFiles(planNewVideo({ ...draft, media }), channelId)
  const { events } = await runTransaction(report, build(draft, media, attributed('CREATE_VIDEO', draft.channelId)))

  const { videoId, objectIds } = eventNamed(events, 'content.VideoCreated')
  deliverFiles(channelId, objectIds, files, [])
  void removeDraft(draft.id)
  const names = [t`Video`, ...(draft.thumbnail ? [t`Thumbnail`] : []), ...draft.tracks.map(trackName)]
  const objects = [...objectIds].map((id, position) => ({ name: names[position]!, objectId: String(id) }))
  return { draft, videoId: String(videoId), objects }
}

/** Registers the video on chain. Its files then upload in the background. It goes on if the member leaves the form. */
export async function publishVideo(draft: Draft, chosen: ChosenMedia, report: Report): Promise<Published> {
  if (useDrafts.getState().publishing.includes(draft.id))
    throw new AppError('UnderWay', t`This video is being published already.`)
  useDrafts.setState(({ publishing }) => ({ publishing: [...publishing, draft.id] }))
  try {
    return await register(draft, chosen, report)
  } finally {
    useDrafts.setState(({ publishing }) => ({ publishing: publishing.filter((id) => id !== draft.id) }))
  }
}

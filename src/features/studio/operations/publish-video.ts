import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { uploadFiles } from '#client/uploads.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { createVideoCall } from '#protocol/publishing.ts'
import type { ChosenVideo } from './read-media.ts'

export const videoInput = z.object({
  title: textInput(200),
  description: textInput(5000, { isNeeded: false }),
  channel: z.string(),
  category: z.string(),
})

/** Registers the video on chain and returns its id. Its files then upload in the background. */
export async function publishVideo(
  { info, files }: ChosenVideo,
  { title, description, channel, category }: z.infer<typeof videoInput>,
  report: Report,
): Promise<string> {
  const channelId = BigInt(channel)
  const metadata = {
    title,
    description,
    category: category || undefined,
    video: 0,
    thumbnailPhoto: files.length > 1 ? 1 : undefined,
    duration: Math.round(info.duration),
    mediaPixelWidth: info.size?.width,
    mediaPixelHeight: info.size?.height,
    mediaType: { mimeMediaType: info.mimeType },
    isPublic: true,
    enableComments: true,
  }
  const { events } = await runTransaction(report, ({ memberId, chain }) =>
    createVideoCall(chain.read, { memberId, channelId, metadata, files }),
  )

  const { videoId, objectIds } = eventNamed(events, 'content.VideoCreated')
  const bagId = formatBagId(channelBag(channelId))
  void uploadFiles(
    String(videoId),
    [...objectIds].map((id, position) => ({ objectId: String(id), bagId, file: files[position]!.file })),
  )
  return String(videoId)
}

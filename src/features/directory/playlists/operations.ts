import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { EDITS, refTo, type Operation, type Value } from '#protocol/directory/messages.ts'
import { PLAYLIST, PLAYLIST_LIMITS } from '#protocol/directory/playlist.ts'
import { toValue } from '#protocol/directory/values.ts'
import type { Entry } from './videos.ts'

export const playlistInput = z.object({
  title: textInput(PLAYLIST_LIMITS.titleLength),
  description: textInput(PLAYLIST_LIMITS.descriptionLength, { isNeeded: false }),
  /** `public`, `link`, or the id of the channel that shows it. */
  audience: z.string(),
})
export type PlaylistInput = z.infer<typeof playlistInput>

const videos = (ids: string[], edit: (typeof EDITS)[number] = 'REPLACE'): Value => ({
  ...toValue(PLAYLIST.videos, 'Video', ids),
  edit: EDITS.indexOf(edit),
})

const detailsOf = ({ title, description, audience }: PlaylistInput) => ({
  isPublished: audience !== 'link',
  values: [
    toValue(PLAYLIST.title, 'Text', [title]),
    toValue(PLAYLIST.description, 'Text', description ? [description] : []),
    toValue(PLAYLIST.channel, 'Channel', /^\d+$/.test(audience) ? [audience] : []),
  ],
})

export function createPlaylist(classId: string, input: PlaylistInput, videoIds: string[] = []): Operation {
  const { isPublished, values } = detailsOf(input)
  return { createEntity: { class: refTo(classId), schemas: [0], isPublished, values: [...values, videos(videoIds)] } }
}

export const editPlaylist = (id: string, input: PlaylistInput): Operation => ({
  updateEntity: { entity: refTo(id), ...detailsOf(input) },
})

export const changeVideos = (id: string, edit: (typeof EDITS)[number], videoIds: string[]): Operation => ({
  updateEntity: { entity: refTo(id), values: [videos(videoIds, edit)] },
})

/**
 * From the first difference on, the videos are dropped and added again, which keeps one that another tab has saved
 * meanwhile. A video that has gone cannot be added again, so a list with such a one is replaced whole.
 */
export function rearrange(id: string, before: Entry[], after: Entry[]): Operation[] {
  const from = before.findIndex((entry, at) => entry.id !== after[at]?.id)
  const idsOf = (entries: Entry[]): string[] => entries.map((entry) => entry.id)
  if (from < 0) return []
  if (after.slice(from).some(({ video }) => !video)) return [changeVideos(id, 'REPLACE', idsOf(after))]
  return [changeVideos(id, 'DROP', idsOf(before.slice(from))), changeVideos(id, 'ADD', idsOf(after.slice(from)))]
}

import type { Video } from '#client/videos/video-card.tsx'
import { PLAYLIST } from '#protocol/directory/playlist.ts'
import type { Playlist } from './queries.ts'

const valueIn = ({ values }: Playlist, property: number) => values.find((value) => value.property === property)

export const itemsIn = (playlist: Playlist, property: number): string[] => valueIn(playlist, property)?.items ?? []

export interface Entry {
  id: string
  /** Absent once it is deleted or hidden. */
  video?: Video
}

/** Another app may list a video twice. Here it plays once. */
export function entriesOf(playlist: Playlist): Entry[] {
  const byId = new Map(valueIn(playlist, PLAYLIST.videos)?.videos.map((video) => [video.id, video]))
  return [...new Set(itemsIn(playlist, PLAYLIST.videos))].map((id) => ({ id, video: byId.get(id) }))
}

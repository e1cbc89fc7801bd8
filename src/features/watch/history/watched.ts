import type { ResultOf } from '#client/graphql/graphql.ts'
import type { Video } from '#client/videos/video-card.tsx'
import type { Entry } from './local.ts'
import type { WatchHistory } from './queries.ts'

export interface Watched {
  id: string
  video: Video
  position: number
  watchedAt: string
}

export const fromGateway = ({ watchHistory }: ResultOf<typeof WatchHistory>): Watched[] =>
  watchHistory.map((entry) => ({ ...entry, id: entry.video.id }))

/** Entries whose videos are gone, or hidden, are left out. */
export const fromBrowser = (entries: Entry[], videos: Video[]): Watched[] =>
  entries.flatMap(({ videoId: id, ...entry }) => {
    const video = videos.find((candidate) => candidate.id === id)
    return video ? { ...entry, id, video } : []
  })

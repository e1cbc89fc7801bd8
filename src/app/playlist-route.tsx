import type { ReactNode } from 'react'
import { PlaylistPage } from '#features/directory/playlists/playlist-page.tsx'
import { VideoById } from '#features/watch/player/video-by-id.tsx'

export default function PlaylistRoute(): ReactNode {
  return <PlaylistPage Player={VideoById} />
}

import type { ReactNode } from 'react'
import { EntityPage } from '#features/directory/pages/entity.tsx'
import { VideoById } from '#features/watch/player/video-by-id.tsx'

export default function EntityRoute(): ReactNode {
  return <EntityPage Player={VideoById} />
}

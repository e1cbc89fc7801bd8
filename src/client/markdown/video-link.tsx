import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { VideoCard } from '../videos/video-card.tsx'
import styles from './markdown.module.css'
import { LinkedVideo } from './queries.ts'

/** A card for a video that the reader may see. For any other, the link as it was written. */
export function VideoLink({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const video = useQuery(LinkedVideo, { variables: { id } }).data?.video
  if (!video || video.isCensored) return <p>{children}</p>
  return (
    <div className={styles.card}>
      <VideoCard video={video} layout="row" />
    </div>
  )
}

import { lazy, Suspense, type ReactNode } from 'react'
import type { Borrowed } from '#features/curation/items.ts'
import { CurationPage } from '#features/curation/pages/curation.tsx'
import { useTree } from '#features/forum/categories.tsx'
import { moderatePost } from '#features/forum/operations/moderate-post.ts'
import { postRights, useViewer } from '#features/forum/rights.ts'
import { Skeleton } from '#ui/skeleton.tsx'

const VideoById = lazy(async () => ({ default: (await import('#features/watch/player/video-by-id.tsx')).VideoById }))

const player: Borrowed['player'] = (videoId) => (
  <Suspense fallback={<Skeleton shape="screen" count={1} />}>
    <VideoById id={videoId} keepsHistory={false} />
  </Suspense>
)

/** Features do not know each other, so this is where the player and the forum's moderation join the desk. */
export default function CurationRoute(): ReactNode {
  const viewer = useViewer(useTree() ?? [])
  const postRemoval: Borrowed['postRemoval'] = (post) =>
    postRights(viewer, post, post.thread.category.id).moderate
      ? (reason) => moderatePost(viewer.role!, viewer.tree, post.thread, post.id, reason)
      : null
  return <CurationPage borrowed={{ player, postRemoval }} />
}

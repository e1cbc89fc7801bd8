import { lazy, Suspense, type ReactNode } from 'react'
import { ChannelPage } from '#features/watch/pages/channel.tsx'
import { Skeleton } from '#ui/skeleton.tsx'

const ChannelPlaylists = lazy(async () => ({
  default: (await import('#features/directory/playlists/playlist-grid.tsx')).ChannelPlaylists,
}))

export default function ChannelRoute(): ReactNode {
  return (
    <ChannelPage
      playlists={(channelId, ownerId) => (
        <Suspense fallback={<Skeleton shape="tiles" count={4} />}>
          <ChannelPlaylists channelId={channelId} ownerId={ownerId} />
        </Suspense>
      )}
    />
  )
}

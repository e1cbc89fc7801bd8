import { skipToken, useQuery } from '@apollo/client/react'
import { useMember } from '#client/session.ts'
import { Videos } from '#client/videos/queries.ts'
import { isOnGateway, isUnfinished, viewerOf } from './history.ts'
import { useEntries } from './local.ts'
import { WatchHistory } from './queries.ts'
import { fromBrowser, fromGateway, type Watched } from './watched.ts'

const RECENT = 20
const fetchPolicy = 'cache-and-network'

/** Those of the viewer's latest videos that they stopped in the middle of. */
export function useUnfinished(): Watched[] {
  const member = useMember()
  const entries = useEntries(viewerOf(member)).slice(0, RECENT)
  const isRemote = isOnGateway(member)
  const where = { id_in: entries.map(({ videoId }) => videoId).sort() }
  const { data: remote } = useQuery(WatchHistory, isRemote ? { variables: { limit: RECENT }, fetchPolicy } : skipToken)
  const { data: local } = useQuery(
    Videos,
    !isRemote && entries.length ? { variables: { where }, fetchPolicy } : skipToken,
  )

  const watched = isRemote ? remote && fromGateway(remote) : local && fromBrowser(entries, local.videos)
  return watched?.filter(({ position, video }) => isUnfinished(position, video.duration)) ?? []
}

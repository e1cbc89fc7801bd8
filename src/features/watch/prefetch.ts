import { apollo } from '#client/graphql/apollo.ts'
import { VideoDetails } from './queries.ts'

const FRESH_MS = 5000

let latest = { id: '', at: 0 }

/** Whether the video's page can start from the cache without asking again. */
export const wasJustFetched = (id: string): boolean => latest.id === id && Date.now() - latest.at < FRESH_MS

/** A failure leaves the asking, and the reporting, to the page. */
export function prefetchVideo(id: string): void {
  if (wasJustFetched(id)) return
  const attempt = (latest = { id, at: Date.now() })
  apollo.query({ query: VideoDetails, variables: { id }, fetchPolicy: 'network-only' }).catch(() => (attempt.at = 0))
}

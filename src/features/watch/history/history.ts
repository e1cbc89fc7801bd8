/** Progress is written in the browser first, so closing the tab loses none, and then moves to a member's gateway. */
import { config } from '#client/config.ts'
import { apollo, fetchQuery } from '#client/graphql/apollo.ts'
import { useSession, type Member } from '#client/session.ts'
import { addEntries, entriesOf, latestFirst, removeEntries, VISITOR } from './local.ts'
import { ClearHistory, SaveProgress, WatchPosition } from './queries.ts'

/** How long a video waits to learn where another device stopped. Starting without it overwrites that place. */
const PATIENCE_MS = 5000

export const viewerOf = (member: Member | null): string => member?.id ?? VISITOR
export const isOnGateway = (member: Member | null): boolean => member !== null && config.gatewayFeatures === true

const signedIn = (): Member | null => useSession.getState().member

/** Whether stopping there leaves something to come back to: not the first moments, and not the credits. */
export function isUnfinished(position: number, duration: number | null): boolean {
  const margin = Math.min((duration || Infinity) * 0.08, 20)
  return position > Math.min(margin, 5) && position < (duration || Infinity) - margin
}

const refreshHistory = (): Promise<unknown> =>
  apollo.refetchQueries({ include: 'active', onQueryUpdated: ({ queryName }) => queryName === 'WatchHistory' })

async function send(): Promise<void> {
  const member = signedIn()
  if (!member) return
  if (entriesOf(VISITOR).length) {
    addEntries(member.id, entriesOf(VISITOR))
    removeEntries(VISITOR, () => true)
  }
  const entries = entriesOf(member.id)
  if (!isOnGateway(member) || !entries.length) return
  await apollo.mutate({ mutation: SaveProgress, variables: { entries } })
  const sent = new Map(entries.map(({ videoId, watchedAt }) => [videoId, watchedAt]))
  removeEntries(member.id, ({ videoId, watchedAt }) => sent.get(videoId) === watchedAt)
  await refreshHistory()
}

let sending = Promise.resolve()

/** Hands what the visitor watched to the member who has signed in, and that to the gateway. A failure keeps it here. */
export const syncHistory = (): Promise<void> => (sending = sending.then(send).catch(() => {}))

export function saveProgress(viewer: string, videoId: string, position: number): void {
  addEntries(viewer, [{ videoId, position: Math.round(position * 10) / 10, watchedAt: new Date().toISOString() }])
  void syncHistory()
}

/** Where the viewer last stopped, on any device. */
export async function positionOf(videoId: string): Promise<number> {
  const member = signedIn()
  const here = entriesOf(viewerOf(member)).filter((entry) => entry.videoId === videoId)
  const elsewhere = isOnGateway(member)
    ? await Promise.race([
        fetchQuery(WatchPosition, { videoId }).catch(() => null),
        new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MS, null)),
      ])
    : null
  return [...here, ...(elsewhere?.watchHistory ?? [])].sort(latestFirst)[0]?.position ?? 0
}

/** Forgets one video, or all. */
export async function clearHistory(videoId?: string): Promise<void> {
  await sending
  const member = signedIn()
  removeEntries(viewerOf(member), (entry) => !videoId || entry.videoId === videoId)
  if (!isOnGateway(member)) return
  await apollo.mutate({ mutation: ClearHistory, variables: { videoId } })
  await refreshHistory()
}

/** The most viewed videos of the last days. */
import { sql, type RawBuilder } from 'kysely'
import { LRUCache } from 'lru-cache'
import type { Database } from '../db/tables.ts'
import type { ListArgs, Reader, Row } from '../graphql/reader.ts'
import { MINUTE_MS } from '../time.ts'
import { dayBefore } from './views.ts'

export const LEADERS = 100
const MOST_PERIODS = 20

/** The ids of a period's most viewed videos, up to a minute old. None on a site where fewer videos were viewed. */
export type Leaders = (days: number) => Promise<string[] | undefined>

/** Today counts too. The order lets the database stop at the end of a page. */
const viewsIn = (days: number): RawBuilder<{ videoId: string }> =>
  sql`select video_id, sum(views) as views from daily_views where day >= ${dayBefore(days)} group by video_id order by 2 desc`

/** Summing a busy site's views takes too long to do for every visitor. */
export function createLeaders(db: Database): Leaders {
  const kept = new LRUCache<number, string[]>({
    max: MOST_PERIODS,
    ttl: MINUTE_MS,
    ignoreFetchAbort: true,
    async fetchMethod(days) {
      const { rows } = await sql<{ videoId: string }>`${viewsIn(days)}, 1 limit ${LEADERS}`.execute(db)
      return rows.length === LEADERS ? rows.map(({ videoId }) => videoId) : undefined
    },
  })
  return (days) => kept.fetch(days)
}

/** Who may see a video is never cached. If too few of the leaders pass, all views are summed. */
export async function mostViewedIn(
  days: number,
  reader: Reader,
  args: ListArgs & { limit: number },
  leaders?: Leaders,
): Promise<Row[]> {
  const ids = args.limit <= LEADERS && (await leaders?.(days))
  if (ids) {
    const join = sql`join unnest(${ids}::text[]) with ordinality leader (id, place) on leader.id = t.id`
    const rows = await reader.list('Video', args, { join, best: sql`leader.place` })
    if (rows.length === args.limit) return rows
  }
  return reader.list('Video', args, {
    join: sql`join (${viewsIn(days)}) period on period.video_id = t.id`,
    best: sql`period.views desc`,
  })
}

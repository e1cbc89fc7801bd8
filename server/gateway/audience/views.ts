import { sql } from 'kysely'
import type { Database } from '../db/tables.ts'
import { add } from '../indexer/rows.ts'
import { readOptions } from '../operator/options.ts'

const DAY_MS = 86_400_000

export const dayBefore = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString().slice(0, 10)

/** Says whether the view counted. */
export function addView(
  database: Database,
  visitorIdHash: string,
  videoId: string,
  channelId: string,
): Promise<boolean> {
  return database.transaction().execute(async (db) => {
    const { viewIntervalSeconds } = await readOptions(db)
    await db
      .deleteFrom('recentView')
      .where('viewedAt', '<=', new Date(Date.now() - viewIntervalSeconds * 1000))
      .execute()
    const isNew = await db
      .insertInto('recentView')
      .values({ visitorIdHash, videoId, viewedAt: new Date() })
      .onConflict((conflict) => conflict.doNothing())
      .returning('videoId')
      .executeTakeFirst()
    if (!isNew) return false

    await db
      .insertInto('dailyViews')
      .values({ videoId, channelId, day: dayBefore(0), views: 1 })
      .onConflict((conflict) => conflict.columns(['videoId', 'day']).doUpdateSet({ views: sql`daily_views.views + 1` }))
      .execute()
    await add(db, 'Video', videoId, 'viewsNum', 1)
    await add(db, 'Channel', channelId, 'videoViewsNum', 1)
    return true
  })
}

const total = sql<number>`coalesce(sum(views), 0)::integer`.as('views')

/** All views so far. The indexer starts a row's counter from this. */
export async function viewsOf(db: Database, column: 'videoId' | 'channelId', id: string): Promise<number> {
  return (await db.selectFrom('dailyViews').select(total).where(column, '=', id).executeTakeFirstOrThrow()).views
}

/** Views that come from Orion have this for a channel, until their video is indexed. */
export const CHANNEL_UNKNOWN = ''

/** The views of a video that is being indexed. Those whose channel was unknown are credited to it. */
export async function viewsAtIndexing(db: Database, videoId: string, channelId: string): Promise<number> {
  const views = await viewsOf(db, 'videoId', videoId)
  if (!views) return 0
  const claimed = await db
    .updateTable('dailyViews')
    .set({ channelId })
    .where('videoId', '=', videoId)
    .where('channelId', '=', CHANNEL_UNKNOWN)
    .returning('views')
    .execute()
  await add(
    db,
    'Channel',
    channelId,
    'videoViewsNum',
    claimed.reduce((sum, day) => sum + day.views, 0),
  )
  return views
}

/** One entry for each of the last days, today last. */
export async function viewsByDay(
  db: Database,
  { channelId, videoId, days }: { channelId: string; videoId?: string | null; days: number },
): Promise<{ date: string; views: number }[]> {
  const dates = Array.from({ length: days }, (_, i) => dayBefore(days - 1 - i))
  const rows = await db
    .selectFrom('dailyViews')
    .select([sql<string>`to_char(day, 'YYYY-MM-DD')`.as('date'), total])
    .where('channelId', '=', channelId)
    .where('day', '>=', dates[0]!)
    .$if(typeof videoId === 'string', (query) => query.where('videoId', '=', videoId!))
    .groupBy('day')
    .execute()
  const counted = new Map(rows.map(({ date, views }) => [date, views]))
  return dates.map((date) => ({ date, views: counted.get(date) ?? 0 }))
}

/** The public log of moderation. One press of a moderator's button is one entry, however many calls it took. */
import type { Insertable } from 'kysely'
import type { ForumActor } from '#protocol/chain/pallets/forum.ts'
import { eventId } from '#protocol/ids.ts'
import type { Database, Tables } from '../../../db/tables.ts'
import type { EventContext } from '../../handler.ts'
import { actorIn } from '../../own-remarks.ts'
import { insert, update } from '../../rows.ts'

type Entry = Omit<Insertable<Tables['ForumModeration']>, 'id' | 'createdAt' | 'inBlock'>

export const actorIdOf = async (db: Database, actor: ForumActor): Promise<string> =>
  (await actorIn(db, 'forumWorkingGroup', 'Moderator' in actor ? actor.Moderator : undefined)).id

/** The fields that every event has in the query node. */
export const eventRow = ({ block, index, time }: EventContext): { id: string; createdAt: Date; inBlock: number } => ({
  id: `OLYMPIA-${eventId(block, index)}`,
  createdAt: time,
  inBlock: block,
})

export const log = ({ db, block, index, time }: EventContext, ...entries: Entry[]): Promise<void> =>
  insert(
    db,
    'ForumModeration',
    entries.map((entry, position) => ({
      ...entry,
      id: `${eventId(block, index)}-${position}`,
      createdAt: time,
      inBlock: block,
    })),
  )

/** Drops entries that turn out to be steps towards something else. True if there were any. */
export async function unlog(db: Database, like: Partial<Entry> & { inBlock?: number }): Promise<boolean> {
  const dropped = await db
    .deleteFrom('ForumModeration')
    .where((where) => where.and(like))
    .returning('id')
    .execute()
  return dropped.length > 0
}

/** Gives the reason to what the actor did earlier in this block without one. */
export async function explain({ db, block }: EventContext, actorId: string, rationale: string): Promise<void> {
  const entries = await db
    .selectFrom('ForumModeration')
    .select('id')
    .where('inBlock', '=', block)
    .where('actorId', '=', actorId)
    .where('rationale', 'is', null)
    .execute()
  await update(
    db,
    'ForumModeration',
    entries.map(({ id }) => id),
    { rationale },
  )
}

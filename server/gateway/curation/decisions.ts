/** Every decision goes through here, and takes what it settles out of the queue. */
import { randomInt } from 'node:crypto'
import { sql, type Selectable } from 'kysely'
import { CURATION_LIMITS, type Reportable } from '#protocol/curation.ts'
import type { Database } from '../db/tables.ts'
import { find } from '../indexer/rows.ts'
import { dismissReports, isAbout, type Subject } from '../reports/reports.ts'
import type { CurationTables, Verdict } from './tables.ts'

export type Decision = Selectable<CurationTables['curationDecision']>

export interface Ruling {
  verdict: Verdict
  rationale: string
  deciderId: string | null
}

/** Says which decision it is, and when it was made. */
export interface Occasion {
  id: string
  time: Date
}

/** For a decision made at this gateway. Its id has the form of an event's, in a block that has none of these. */
export const thisMoment = (): Occasion => ({ id: `0-${randomInt(2 ** 47)}`, time: new Date() })

const OWNERS: Record<Reportable, (db: Database, id: string) => Promise<string | null | undefined>> = {
  Channel: async (db, id) => (await find(db, 'Channel', id))?.ownerMemberId,
  async Video(db, id) {
    const video = await find(db, 'Video', id)
    return video && OWNERS.Channel(db, video.channelId)
  },
  Comment: async (db, id) => (await find(db, 'Comment', id))?.authorId,
  ForumPost: async (db, id) => (await find(db, 'ForumPost', id))?.authorId,
}

/** The member who answers for the item. */
export const ownerOf = async (db: Database, { entity, subjectId }: Subject): Promise<string | null> =>
  (await OWNERS[entity](db, subjectId)) ?? null

/** The decisions by which items are hidden now. */
export const STANDING_HIDINGS = sql`select hiding.* from curation_decision hiding where verdict = 'HIDDEN' and not exists (
  select from curation_decision later where (later.entity, later.subject_id) = (hiding.entity, hiding.subject_id)
    and later.seq > hiding.seq and later.verdict in ('HIDDEN', 'RESTORED'))`

/** An event settles things once, so rebuilding the index leaves the queue as it is. */
export async function recordDecision(
  tx: Database,
  { id, time }: Occasion,
  { entity, subjectId }: Subject,
  { verdict, rationale, deciderId }: Ruling,
): Promise<void> {
  const subject = { entity, subjectId }
  const recorded = await tx
    .insertInto('curationDecision')
    .values({
      ...{ id, ...subject, verdict, deciderId, createdAt: time },
      rationale: rationale.slice(0, CURATION_LIMITS.textLength),
      ownerId: await ownerOf(tx, subject),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst()
  const settling = tx.updateTable('watchedMatch').set({ isSettled: true }).where(isAbout(subject))
  // A rebuild finds words that were added later in texts that this had already dealt with.
  await (recorded ? settling : settling.where('createdAt', '<=', time)).execute()
  if (!recorded) return

  await dismissReports(tx, subject, deciderId)
  await tx.deleteFrom('curationClaim').where(isAbout(subject)).execute()
  if (verdict === 'RESTORED' || verdict === 'APPEAL_REJECTED')
    await tx
      .updateTable('curationAppeal')
      .set({ answerId: id })
      .where('answerId', 'is', null)
      .where('decisionId', 'in', tx.selectFrom('curationDecision').select('id').where(isAbout(subject)))
      .execute()
}

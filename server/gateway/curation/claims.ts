/** A claim keeps colleagues off an item for a while. The chain knows nothing of it, so the app claims before it signs. */
import { GraphQLError } from 'graphql'
import { sql } from 'kysely'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import type { Database } from '../db/tables.ts'
import { isAbout, type Subject } from '../reports/reports.ts'

/** Takes or renews a claim. Until the transaction ends, anyone else who tries the same item waits. */
export async function claim(tx: Database, subject: Subject, memberId: string, isForced = false): Promise<void> {
  const { rows } = await sql`
    insert into curation_claim as held (entity, subject_id, member_id, expires_at)
    values (${subject.entity}, ${subject.subjectId}, ${memberId}, now() + ${CURATION_LIMITS.claimMinutes} * interval '1 minute')
    on conflict (entity, subject_id) do update set member_id = excluded.member_id, expires_at = excluded.expires_at
    where ${isForced} or held.member_id = excluded.member_id or held.expires_at <= now()
    returning member_id`.execute(tx)
  if (rows.length) return

  const holder = await tx
    .selectFrom('curationClaim')
    .innerJoin('Membership', 'Membership.id', 'memberId')
    .select('handle')
    .where(isAbout(subject))
    .executeTakeFirst()
  throw new GraphQLError(`${holder?.handle ?? 'A colleague'} has claimed this`, {
    extensions: { code: 'CLAIMED', handle: holder?.handle },
  })
}

export async function release(db: Database, subject: Subject, memberId: string): Promise<void> {
  await db.deleteFrom('curationClaim').where(isAbout(subject)).where('memberId', '=', memberId).execute()
}

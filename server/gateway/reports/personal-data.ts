import { sql } from 'kysely'
import type { PersonalData } from '../personal-data.ts'

export const REPORT_DATA: PersonalData = {
  name: 'reports',
  collect: (db, { visitorIdHash }) =>
    db
      .selectFrom('report')
      .select(['entity', 'subjectId', 'rationale', 'createdAt', 'dismissedAt'])
      .where('visitorIdHash', '=', visitorIdHash)
      .orderBy('createdAt')
      .execute(),
  /** Logging in does not take a report back. */
  adopt: (tx, from, to) =>
    sql`update report set visitor_id_hash = ${to} where visitor_id_hash = ${from}
      and (entity, subject_id) not in (select entity, subject_id from report where visitor_id_hash = ${to})`.execute(
      tx,
    ),
}

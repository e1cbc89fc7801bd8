/** Members' reports, whatever they are about. Who may see and dismiss them is each area's own rule. */
import { GraphQLError } from 'graphql'
import { sql } from 'kysely'
import type { Database } from '../db/tables.ts'
import { badInput } from '../graphql/limits.ts'
import type { Reportable } from './tables.ts'

export const REPORT_LIMITS = { rationaleLength: 1000, perDay: 50, listed: 20 }

interface Subject {
  entity: Reportable
  subjectId: string
}

export interface Report {
  reporterId: string
  rationale: string
  createdAt: Date
}

/** Reporting again replaces the reason. It does not reopen a report that was dismissed. */
export async function fileReport(db: Database, accountId: string, subject: Subject, text: string): Promise<void> {
  const rationale = text.replaceAll('\0', '').trim()
  if (!rationale || rationale.length > REPORT_LIMITS.rationaleLength)
    throw badInput(`A report needs a reason of 1 to ${REPORT_LIMITS.rationaleLength} characters`)
  const { today } = await db
    .selectFrom('report')
    .select(sql<number>`count(*)::integer`.as('today'))
    .where('accountId', '=', accountId)
    .where('createdAt', '>', sql<Date>`now() - interval '1 day'`)
    .executeTakeFirstOrThrow()
  if (today >= REPORT_LIMITS.perDay)
    throw new GraphQLError(`A member sends at most ${REPORT_LIMITS.perDay} reports a day`, {
      extensions: { code: 'TOO_MANY_REQUESTS' },
    })

  await db
    .insertInto('report')
    .values({ ...subject, accountId, rationale })
    .onConflict((conflict) => conflict.columns(['entity', 'subjectId', 'accountId']).doUpdateSet({ rationale }))
    .execute()
}

/** The oldest first. */
export const openReports = (db: Database, subject: Subject): Promise<Report[]> =>
  db
    .selectFrom('report')
    .innerJoin('account', 'account.id', 'report.accountId')
    .select(['account.membershipId as reporterId', 'rationale', 'createdAt'])
    .where((where) => where.and(subject))
    .where('dismissedAt', 'is', null)
    .orderBy('createdAt')
    .limit(REPORT_LIMITS.listed)
    .execute()

export async function dismissReports(db: Database, subject: Subject, memberId: string): Promise<void> {
  await db
    .updateTable('report')
    .set({ dismissedAt: new Date(), dismissedByMemberId: memberId })
    .where((where) => where.and(subject))
    .where('dismissedAt', 'is', null)
    .execute()
}

/** Reports, whatever they are about. Who may see and dismiss them is each area's own rule. */
import { GraphQLError } from 'graphql'
import { sql } from 'kysely'
import { CURATION_LIMITS, type Reportable } from '#protocol/curation.ts'
import { takeTurn } from '../db/locks.ts'
import type { Database } from '../db/tables.ts'
import { badInput } from '../graphql/limits.ts'

export const REPORT_LIMITS = { perDay: 50, perDayAsVisitor: 10, listed: 20 }

export interface Subject {
  entity: Reportable
  subjectId: string
}

export interface Reporter {
  visitorIdHash: string
  accountId: string | null
}

export interface Report {
  /** The member, if they were signed in. */
  reporterId: string | null
  rationale: string
  createdAt: Date
}

export interface Filed {
  id: string
  /** False if they had reported it before. */
  created: boolean
  rationale: string
  createdAt: Date
}

export const isAbout = ({ entity, subjectId }: Subject) =>
  sql<boolean>`entity = ${entity} and subject_id = ${subjectId}`

/** `what` begins the refusal, as in "A report needs a reason…". */
export function reasonIn(text: string, what: string): string {
  const reason = text.replaceAll('\0', '').trim()
  if (!reason || reason.length > CURATION_LIMITS.textLength)
    throw badInput(`${what} needs a reason of 1 to ${CURATION_LIMITS.textLength} characters`)
  return reason
}

export const tooMany = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'TOO_MANY_REQUESTS' } })

async function ensureWithinLimit(tx: Database, { visitorIdHash, accountId }: Reporter): Promise<void> {
  const { today } = await tx
    .selectFrom('report')
    .select(sql<number>`count(*)::integer`.as('today'))
    .where('visitorIdHash', '=', visitorIdHash)
    .where('createdAt', '>', sql<Date>`now() - interval '1 day'`)
    .executeTakeFirstOrThrow()
  const [who, most] = accountId ? ['A member', REPORT_LIMITS.perDay] : ['A visitor', REPORT_LIMITS.perDayAsVisitor]
  if (today >= most) throw tooMany(`${who} sends at most ${most} reports a day`)
}

/** Reporting again never reopens a report. It leaves the first reason, as Orion does, unless it `replaces` it. */
export function fileReport(
  db: Database,
  reporter: Reporter,
  subject: Subject,
  text: string,
  { replaces = false } = {},
): Promise<Filed> {
  const [rationale, { visitorIdHash }] = [reasonIn(text, 'A report'), reporter]
  const fields = ['id', 'rationale', 'createdAt'] as const
  return db.transaction().execute(async (tx) => {
    await takeTurn(tx, `reports of ${visitorIdHash}`)
    const earlier = await tx
      .updateTable('report')
      .set({ rationale: replaces ? rationale : sql`rationale` })
      .where(isAbout(subject))
      .where('visitorIdHash', '=', visitorIdHash)
      .returning(fields)
      .executeTakeFirst()
    if (earlier) return { ...earlier, created: false }

    await ensureWithinLimit(tx, reporter)
    const report = tx.insertInto('report').values({ ...subject, ...reporter, rationale })
    return { ...(await report.returning(fields).executeTakeFirstOrThrow()), created: true }
  })
}

/** The oldest first. */
export const openReports = (db: Database, subject: Subject): Promise<Report[]> =>
  db
    .selectFrom('report')
    .leftJoin('account', 'account.id', 'report.accountId')
    .select(['account.membershipId as reporterId', 'rationale', 'createdAt'])
    .where(isAbout(subject))
    .where('dismissedAt', 'is', null)
    .orderBy('createdAt')
    .limit(REPORT_LIMITS.listed)
    .execute()

export async function dismissReports(db: Database, subject: Subject, memberId: string | null): Promise<void> {
  await db
    .updateTable('report')
    .set({ dismissedAt: new Date(), dismissedByMemberId: memberId })
    .where(isAbout(subject))
    .where('dismissedAt', 'is', null)
    .execute()
}

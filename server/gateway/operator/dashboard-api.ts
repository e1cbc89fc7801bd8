import { sql, type RawBuilder } from 'kysely'
import type { Database } from '../db/tables.ts'
import type { Context } from '../graphql/context.ts'
import { ensureBetween } from '../graphql/limits.ts'
import { ensurePage, PAGE_ARGS, type Page } from './input.ts'
import { MAIL_FAILURE_DAYS } from './mail.ts'

const MAX_DAYS = 366
const LISTED_REASONS = 10

const typeDefs = /* GraphQL */ `
  type DailyCount {
    "A day in UTC, as YYYY-MM-DD."
    date: String!
    count: Int!
  }

  type FaucetFunds {
    address: String!
    "Null while the chain does not answer."
    balance: BigInt
    "How many more memberships that pays for."
    giftsLeft: Int
  }

  type MailFailures {
    reason: String!
    count: Int!
    lastFailedAt: DateTime!
  }

  "The index’s lag is in \`indexDelay\` and \`squidStatus\`, which are public."
  type OperatorDashboard {
    accountsCount: Int!
    "Of the accounts that still exist. Today is last."
    signUps: [DailyCount!]!
    views: [DailyCount!]!
    "Null if this gateway has none."
    faucet: FaucetFunds
    "The last ${MAIL_FAILURE_DAYS} days’, by their reason. The ${LISTED_REASONS} latest reasons are listed."
    mailFailures: [MailFailures!]!
  }

  type AuditEntry {
    id: String!
    createdAt: DateTime!
    "The mutation’s name."
    action: String!
    arguments: JSONObject!
    "Whether the caller had shown the operator’s secret."
    isOperator: Boolean!
    member: Membership
    "A program’s."
    address: String
  }

  extend type Query {
    operatorDashboard(days: Int! = 30): OperatorDashboard! @access(to: VIEW_ADMIN_SCHEMA)
    "The latest first."
    auditLog(${PAGE_ARGS}): [AuditEntry!]! @access(to: VIEW_ADMIN_SCHEMA)
  }
`

interface Period {
  days: number
}

/** `countOn` counts for the date `day.date`. */
async function byDay(db: Database, { days }: Period, countOn: RawBuilder<unknown>): Promise<object[]> {
  const { rows } =
    await sql<object>`select to_char(day.date, 'YYYY-MM-DD') as date, coalesce((${countOn}), 0)::integer as count
    from (select (now() at time zone 'utc')::date - ago as date from generate_series(0, ${days - 1}::integer) ago) day
    order by day.date`.execute(db)
  return rows
}

const OperatorDashboard = {
  async accountsCount(_: Period, __: unknown, { db }: Context) {
    const count = sql<number>`count(*)::integer`.as('count')
    return (await db.selectFrom('account').select(count).executeTakeFirstOrThrow()).count
  },

  signUps: (period: Period, _: unknown, { db }: Context) =>
    byDay(
      db,
      period,
      sql`select count(*) from account where registered_at >= day.date::timestamp at time zone 'utc'
        and registered_at < (day.date + 1)::timestamp at time zone 'utc'`,
    ),

  views: (period: Period, _: unknown, { db }: Context) =>
    byDay(db, period, sql`select sum(views) from daily_views where daily_views.day = day.date`),

  faucet: (_: Period, __: unknown, { faucet }: Context) => faucet?.funds(),

  mailFailures: (_: Period, __: unknown, { db }: Context) =>
    db
      .selectFrom('mailFailure')
      .select(['reason', sql`count(*)::integer`.as('count'), sql`max(failed_at)`.as('lastFailedAt')])
      .groupBy('reason')
      .orderBy('lastFailedAt', 'desc')
      .limit(LISTED_REASONS)
      .execute(),
}

const resolvers = {
  OperatorDashboard,
  AuditEntry: {
    member: ({ memberId }: { memberId: string | null }, _: unknown, { reader }: Context) =>
      memberId === null ? null : reader.byId('Membership', memberId),
  },
  Query: {
    operatorDashboard: (_: unknown, { days }: Period): Period => ({ days: ensureBetween('days', days, 1, MAX_DAYS) }),
    auditLog(_: unknown, page: Page, { db }: Context) {
      ensurePage(page)
      return db
        .selectFrom('auditEntry')
        .selectAll()
        .orderBy('id', 'desc')
        .offset(page.offset)
        .limit(page.limit)
        .execute()
    },
  },
}

export const dashboardApi = { typeDefs, resolvers }

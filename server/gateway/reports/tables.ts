import type { Generated } from 'kysely'

/** The entities that can be reported. The names are stored. */
export type Reportable = 'ForumPost'

export interface ReportTables {
  /** A member reports a thing once. A report is open until it is dismissed, or what it is about is no longer visible. */
  report: {
    entity: Reportable
    subjectId: string
    accountId: string
    rationale: string
    createdAt: Generated<Date>
    dismissedAt: Date | null
    dismissedByMemberId: string | null
  }
}

/** Part of the database's first format (`db/migrations.ts`). */
export const REPORT_TABLES = [
  `create table report (
      entity text,
      subject_id text,
      account_id text references account on delete cascade,
      rationale text not null,
      created_at timestamptz not null default now(),
      dismissed_at timestamptz,
      dismissed_by_member_id text,
      primary key (entity, subject_id, account_id)
    )`,
  `create index on report (account_id, created_at)`,
]

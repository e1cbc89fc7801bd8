import type { Generated } from 'kysely'
import type { Reportable } from '#protocol/curation.ts'

export interface ReportTables {
  /** A visitor reports a thing once. A report is open until that is decided on, or is no longer there. */
  report: {
    id: Generated<string>
    entity: Reportable
    subjectId: string
    visitorIdHash: string
    /** Null if they were not signed in. */
    accountId: string | null
    rationale: string
    createdAt: Generated<Date>
    /** When any decision closed it. */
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

/** Part of its second format, in which a report needs no account. */
export const VISITORS_REPORTS = [
  `alter table report drop constraint report_pkey`,
  `alter table report
      alter account_id drop not null,
      add id text primary key default gen_random_uuid(),
      add visitor_id_hash text references visitor on update cascade on delete cascade`,
  `update report set visitor_id_hash = account.visitor_id_hash from account where account.id = account_id`,
  `alter table report alter visitor_id_hash set not null, add unique (entity, subject_id, visitor_id_hash)`,
  `create index on report (visitor_id_hash, created_at)`,
  `create index on report (entity, subject_id) where dismissed_at is null`,
]

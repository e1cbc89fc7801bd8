import type { Generated } from 'kysely'
import type { NotificationKind, Topic } from '#protocol/notifications.ts'

export interface NotificationTables {
  /** It holds no copy of what it is about, so it shows that as it is now, and goes when that is hidden or deleted. */
  notification: {
    accountId: string
    /** Of the event. One event tells a member once, also when the index is rebuilt. */
    id: string
    kind: NotificationKind
    createdAt: Date
    subjectId: string
    actorId: string | null
    reason: string | null
    inApp: boolean
    isRead: Generated<boolean>
    /** Null once it is sent or given up, or if it was never wanted by e-mail. */
    mailDueAt: Date | null
  }
  /** A topic without a row has its defaults. */
  notificationPreference: { accountId: string; topic: Topic; inApp: boolean; byEmail: boolean }
  unsubscribeToken: { hash: string; accountId: string; createdAt: Generated<Date> }
}

/** Part of the database's first format (`db/migrations.ts`). */
export const NOTIFICATION_TABLES = [
  `create table notification (
      account_id text references account on delete cascade,
      id text,
      kind text not null,
      created_at timestamptz not null,
      subject_id text not null,
      actor_id text,
      reason text,
      in_app boolean not null,
      is_read boolean not null default false,
      mail_due_at timestamptz,
      primary key (account_id, id)
    )`,
  `create index on notification (account_id, created_at)`,
  `create index on notification (mail_due_at) where mail_due_at is not null`,
  `create table notification_preference (
      account_id text references account on delete cascade,
      topic text,
      in_app boolean not null,
      by_email boolean not null,
      primary key (account_id, topic)
    )`,
  `create table unsubscribe_token (
      hash text primary key,
      account_id text not null references account on delete cascade,
      created_at timestamptz not null default now()
    )`,
  `create index on unsubscribe_token (account_id)`,
]

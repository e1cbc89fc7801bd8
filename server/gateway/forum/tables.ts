import type { Generated } from 'kysely'

export type Watchable = 'ForumThread' | 'ForumCategory'

export interface ForumTables {
  /** The `position` of the last post that the member has seen in a thread. */
  forumMarker: { accountId: string; threadId: string; position: number }
  /** Without a row, a member watches the threads that they started and nothing else. */
  forumWatch: { accountId: string; entity: Watchable; id: string; isWatched: boolean; createdAt: Generated<Date> }
}

/** Part of the database's first format (`db/migrations.ts`). */
export const FORUM_TABLES = [
  `create table forum_marker (
      account_id text references account on delete cascade,
      thread_id text,
      position integer not null,
      primary key (account_id, thread_id)
    )`,
  `create table forum_watch (
      account_id text references account on delete cascade,
      entity text,
      id text,
      is_watched boolean not null,
      created_at timestamptz not null default now(),
      primary key (entity, id, account_id)
    )`,
  `create index on forum_watch (account_id)`,
]

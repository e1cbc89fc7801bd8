import { sql } from 'kysely'
import { ensureKnownFormat } from '#server/service/data-folder.ts'
import type { Database } from './tables.ts'

/**
 * The gateway's own tables. A database's format is the number of steps it has had, so a released step never changes;
 * append a new one. Entity tables need none: they are rebuilt from the chain (`index-tables.ts`).
 */
const STEPS: string[][] = [
  [
    `create table index_state (genesis_hash text not null, height integer not null, layout text not null, tables text[] not null)`,
    `create table visitor (id_hash text primary key, created_at timestamptz not null default now())`,
    `create table account (
      id text primary key,
      visitor_id_hash text not null unique references visitor on update cascade,
      email text not null,
      is_email_confirmed boolean not null default false,
      membership_id text not null unique,
      joystream_account text not null unique,
      registered_at timestamptz not null default now()
    )`,
    `create unique index account_email on account (lower(email))`,
    `create table encryption_artifacts (
      account_id text primary key references account on delete cascade,
      lookup_id text not null,
      cipher_iv text not null,
      encrypted_seed text not null
    )`,
    `create table session (
      id_hash text primary key,
      visitor_id_hash text not null references visitor on update cascade on delete cascade,
      account_id text references account on delete cascade,
      user_agent text not null,
      started_at timestamptz not null,
      last_used_at timestamptz not null,
      cipher_key text,
      cipher_iv text
    )`,
    `create index on session (account_id)`,
    `create index on session (visitor_id_hash)`,
    `create table spent_request (hash text primary key, expires_at timestamptz not null)`,
  ],
]

export async function migrate(db: Database): Promise<void> {
  await db.transaction().execute(async (tx) => {
    await sql`create table if not exists format (version integer primary key)`.execute(tx)
    const { rows } = await sql<{ version: number | null }>`select max(version) as version from format`.execute(tx)
    const version = rows[0]?.version ?? 0
    ensureKnownFormat('The gateway’s database', version, STEPS.length)
    for (const [position, statements] of STEPS.entries()) {
      if (position < version) continue
      for (const statement of statements) await sql.raw(statement).execute(tx)
      await sql`insert into format values (${position + 1})`.execute(tx)
    }
  })
}

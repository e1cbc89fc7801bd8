import type { Generated } from 'kysely'

export interface ProgramTables {
  /** Issued, and not yet signed. */
  programNonce: { nonce: string; address: string; expiresAt: Date }
  programToken: { hash: string; address: string; expiresAt: Date }
  programRule: {
    id: string
    address: string
    type: string
    actions: string[]
    fields: string[]
    createdAt: Generated<Date>
  }
}

/** Part of the database's second format (`db/migrations.ts`). */
export const PROGRAM_TABLES = [
  `create table program_nonce (nonce text primary key, address text not null, expires_at timestamptz not null)`,
  `create table program_token (hash text primary key, address text not null, expires_at timestamptz not null)`,
  `create table program_rule (
      id text primary key,
      address text not null,
      type text not null,
      actions text[] not null,
      fields text[] not null,
      created_at timestamptz not null default now()
    )`,
  `create index on program_rule (address)`,
]

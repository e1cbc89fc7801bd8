import type { Generated } from 'kysely'

export interface AccountTables {
  /** A visitor's id is a credential, like a session's, so both are stored as hashes. */
  visitor: { idHash: string; createdAt: Generated<Date>; lastSeenAt: Generated<Date> }
  account: {
    id: string
    visitorIdHash: string
    /** As it was registered: the key of an account made by Atlas depends on its spelling. */
    email: string
    isEmailConfirmed: Generated<boolean>
    /** By the operator. It then has no sessions, and can start none. */
    isBlocked: Generated<boolean>
    membershipId: string
    joystreamAccount: string
    registeredAt: Generated<Date>
  }
  encryptionArtifacts: { accountId: string; lookupId: string; cipherIv: string; encryptedSeed: string }
  session: {
    idHash: string
    visitorIdHash: string
    accountId: string | null
    userAgent: string
    startedAt: Date
    lastUsedAt: Date
    cipherKey: string | null
    cipherIv: string | null
  }
  /** Signed requests that have been honoured, until they are too old to be sent again. */
  spentRequest: { hash: string; signedAt: Date }
  /** A confirmation link, good only for the address that it was sent to. */
  emailToken: { hash: string; accountId: string; email: string; issuedAt: Date; isVoid: Generated<boolean> }
  /** `day` is its first moment in UTC. */
  interactionCount: { type: string; entityId: string; day: Date; count: number }
  /** Kept only as long as it counts against the faucet's limits. */
  faucetGift: { caller: string; givenAt: Date }
}

/** Part of the database's first format (`db/migrations.ts`). */
export const ACCOUNT_TABLES = [
  `create table visitor (
      id_hash text primary key,
      created_at timestamptz not null default now(),
      last_seen_at timestamptz not null default now()
    )`,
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
  `create table spent_request (hash text primary key, signed_at timestamptz not null)`,
  `create table email_token (
      hash text primary key,
      account_id text not null references account on delete cascade,
      email text not null,
      issued_at timestamptz not null,
      is_void boolean not null default false
    )`,
  `create index on email_token (account_id)`,
  `create table interaction_count (
      type text not null,
      entity_id text not null,
      day timestamptz not null,
      count integer not null,
      primary key (type, entity_id, day)
    )`,
  `create table faucet_gift (caller text not null, given_at timestamptz not null)`,
]

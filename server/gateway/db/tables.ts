import type { Generated, Kysely } from 'kysely'
import type { Hex } from '#protocol/bytes.ts'
import type { EntityTables } from '../entities/entities.ts'

/** What exists only in this database. No entity refers to it, and GraphQL is not generated from it. */
interface OwnTables {
  /** One row: how far the index has come, and what it was built from. */
  indexState: { genesisHash: Hex; height: number; layout: string; tables: string[] }
  /** A visitor's id is a credential, like a session's, so both are stored as hashes. */
  visitor: { idHash: string; createdAt: Generated<Date> }
  account: {
    id: string
    visitorIdHash: string
    /** As it was registered: the key of an account made by Atlas depends on its spelling. */
    email: string
    isEmailConfirmed: Generated<boolean>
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
  spentRequest: { hash: string; expiresAt: Date }
}

export type Tables = EntityTables & OwnTables
export type Database = Kysely<Tables>

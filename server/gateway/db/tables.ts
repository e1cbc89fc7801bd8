import type { Kysely } from 'kysely'
import type { Hex } from '#protocol/bytes.ts'
import type { AudienceTables } from '../audience/tables.ts'
import type { AccountTables } from '../auth/tables.ts'
import type { CurationTables } from '../curation/tables.ts'
import type { DirectoryTables } from '../directory/tables.ts'
import type { DiscoveryTables } from '../discovery/tables.ts'
import type { EntityTables } from '../entities/entities.ts'
import type { ForumTables } from '../forum/tables.ts'
import type { NotificationTables } from '../notifications/tables.ts'
import type { OperatorTables } from '../operator/tables.ts'
import type { ProgramTables } from '../programs/tables.ts'
import type { RateTables } from '../rate-counts.ts'
import type { ReportTables } from '../reports/tables.ts'
import type { SearchTables } from '../search/tables.ts'

/** What exists only in this database. No entity refers to it, and GraphQL is not generated from it. */
interface OwnTables
  extends
    AccountTables,
    AudienceTables,
    CurationTables,
    DiscoveryTables,
    ForumTables,
    NotificationTables,
    OperatorTables,
    ProgramTables,
    RateTables,
    ReportTables {
  /** One row: how far the index has come, and what it was built from. */
  indexState: { genesisHash: Hex; height: number; blockHash: Hex | null; layout: string; tables: string[] }
}

export type Tables = EntityTables & SearchTables & DirectoryTables & OwnTables
export type Database = Kysely<Tables>

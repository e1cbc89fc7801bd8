import { appEntities } from './apps.ts'
import { commentEntities } from './comments.ts'
import { contentEntities } from './content.ts'
import { curationEntities } from './curation.ts'
import { directoryEntities } from './directory.ts'
import type { Entity, Table } from './entity.ts'
import { eventEntities } from './events.ts'
import { forumHistoryEntities } from './forum-history.ts'
import { forumEntities } from './forum.ts'
import { hiringHistoryEntities } from './hiring-history.ts'
import { hiringEntities } from './hiring.ts'
import { memberEntities } from './members.ts'
import { storageEntities } from './storage.ts'

const described = {
  ...memberEntities,
  ...contentEntities,
  ...commentEntities,
  ...eventEntities,
  ...curationEntities,
  ...appEntities,
  ...storageEntities,
  ...forumEntities,
  ...forumHistoryEntities,
  ...hiringEntities,
  ...hiringHistoryEntities,
  ...directoryEntities,
}

export type EntityName = keyof typeof described
export type EntityTables = { [N in EntityName]: Table<(typeof described)[N]> }

/** Everything that the indexer derives from the chain and GraphQL serves. */
export const entities: Record<EntityName, Entity> = described

export const entityNames = Object.keys(entities) as EntityName[]

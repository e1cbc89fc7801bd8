export interface DirectoryTables {
  directoryCounter: { id: string; record: string }
  /** What entities are found and sorted by. `keys.ts` says what a key is. */
  directoryKey: { key: string; entity: number }
}

/** These follow from the chain, so they are rebuilt together with the entities' tables. */
export const DIRECTORY_TABLES = {
  directoryCounter: [`create table directory_counter (id text primary key, record text not null)`],
  directoryKey: [
    `create table directory_key (key text collate "C", entity integer, primary key (key, entity))`,
    `create index on directory_key (entity, key)`,
  ],
}

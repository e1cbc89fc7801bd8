export const SEARCHABLE = ['Video', 'Channel', 'Membership', 'ForumPost'] as const
export type Searchable = (typeof SEARCHABLE)[number]

export interface SearchTables {
  searchEntry: { entity: Searchable; id: string; words: string }
  /** Every word that was ever indexed, for finding what a misspelt one stands for. It is never shown. */
  searchWord: { word: string; spellings: string[] }
}

/** These follow from the chain, so they are rebuilt together with the entities' tables. */
export const SEARCH_TABLES = {
  searchEntry: [
    `create table search_entry (entity text, id text, words tsvector not null, primary key (entity, id))`,
    ...SEARCHABLE.map((entity) => `create index on search_entry using gin (words) where entity = '${entity}'`),
  ],
  searchWord: [
    `create table search_word (word text primary key, spellings text[] not null)`,
    `create index on search_word using gin (spellings)`,
  ],
}

import type { Account } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import { followedBy } from './follows.ts'

export const AUDIENCE_DATA = [
  { name: 'follows', collect: (db: Database, account: Account) => followedBy(db, account.id) },
  {
    name: 'history',
    collect: (db: Database, account: Account) =>
      db
        .selectFrom('watchProgress')
        .select(['videoId', 'position', 'watchedAt'])
        .where('accountId', '=', account.id)
        .orderBy('watchedAt', 'desc')
        .execute(),
  },
]

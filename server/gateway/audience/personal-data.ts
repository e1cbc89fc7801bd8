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
  {
    name: 'recentViews',
    collect: (db: Database, { visitorIdHash }: Account) =>
      db.selectFrom('recentView').select(['videoId', 'viewedAt']).where('visitorIdHash', '=', visitorIdHash).execute(),
    /** Logging in halfway through a video does not count it twice. */
    adopt: (tx: Database, from: string, to: string) =>
      tx
        .updateTable('recentView')
        .set({ visitorIdHash: to })
        .where('visitorIdHash', '=', from)
        .where('videoId', 'not in', tx.selectFrom('recentView').select('videoId').where('visitorIdHash', '=', to))
        .execute(),
  },
]

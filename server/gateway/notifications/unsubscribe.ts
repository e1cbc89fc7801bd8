import { hashOf, randomId } from '../auth/secrets.ts'
import type { Database } from '../db/tables.ts'
import { preferencesOf, setPreferences } from './preferences.ts'

/** Only its hash is kept, so each e-mail gets a token of its own. */
export async function newUnsubscribeToken(db: Database, accountId: string): Promise<string> {
  const token = randomId()
  await db
    .insertInto('unsubscribeToken')
    .values({ hash: hashOf(token), accountId })
    .execute()
  return token
}

/** False if the token is unknown. */
export function unsubscribe(database: Database, token: string): Promise<boolean> {
  return database.transaction().execute(async (db) => {
    const found = await db
      .selectFrom('unsubscribeToken')
      .select('accountId')
      .where('hash', '=', hashOf(token))
      .executeTakeFirst()
    if (!found) return false
    const { accountId } = found
    const preferences = await preferencesOf(db, accountId)
    await setPreferences(
      db,
      accountId,
      preferences.map((preference) => ({ ...preference, byEmail: false })),
    )
    await db.updateTable('notification').set({ mailDueAt: null }).where('accountId', '=', accountId).execute()
    return true
  })
}

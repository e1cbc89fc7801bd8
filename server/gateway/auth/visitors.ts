/** A visitor is whoever uses a browser, before they have an account and after. History hangs on it. */
import { sql, type RawBuilder } from 'kysely'
import type { Database } from '../db/tables.ts'
import { PERSONAL_DATA } from '../personal-data.ts'
import { hoursAgo } from '../time.ts'
import { hashOf, randomId } from './secrets.ts'

const FORGET_AFTER_HOURS = 180 * 24

const hasNo = (table: 'account' | 'session' | 'operatorGrant'): RawBuilder<boolean> =>
  sql`not exists (select from ${sql.table(table)} where visitor_id_hash = visitor.id_hash)`

/** Returns the new visitor's user id. */
export async function addVisitor(db: Database): Promise<string> {
  const userId = randomId()
  await db
    .insertInto('visitor')
    .values({ idHash: hashOf(userId), lastSeenAt: new Date() })
    .execute()
  return userId
}

/** Notes the return of an anonymous visitor, who goes by `userId` from now on. False if there is no such visitor. */
export async function welcomeBack(db: Database, idHash: string, userId: string): Promise<boolean> {
  const visitor = await db
    .updateTable('visitor')
    .set({ idHash: hashOf(userId), lastSeenAt: new Date() })
    .where('idHash', '=', idHash)
    .where(hasNo('account'))
    .returning('idHash')
    .executeTakeFirst()
  return visitor !== undefined
}

/** What an anonymous visitor did joins the account that they log in to, and the visitor is no more. */
export const mergeVisitor = (db: Database, fromIdHash: string, toIdHash: string): Promise<void> =>
  db.transaction().execute(async (tx) => {
    for (const { adopt } of PERSONAL_DATA) await adopt?.(tx, fromIdHash, toIdHash)
    await tx.deleteFrom('visitor').where('idHash', '=', fromIdHash).execute()
  })

export async function forgetAbsentVisitors(db: Database): Promise<void> {
  await db
    .deleteFrom('visitor')
    .where('lastSeenAt', '<', hoursAgo(FORGET_AFTER_HOURS))
    .where(hasNo('account'))
    .where(hasNo('session'))
    .where(hasNo('operatorGrant'))
    .execute()
}

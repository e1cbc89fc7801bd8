import type { Database } from '../db/tables.ts'

/** Runs in a transaction. A blocked account is signed out everywhere; its membership on chain is untouched. */
export async function setBlocked(tx: Database, accountId: string, isBlocked: boolean): Promise<void> {
  await tx.updateTable('account').set({ isBlocked }).where('id', '=', accountId).execute()
  if (isBlocked) await tx.deleteFrom('session').where('accountId', '=', accountId).execute()
}

/** The operator's secret, and the sessions that have shown it. The database holds only its hash. */
import { randomBytes } from 'node:crypto'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { hashOf } from '../auth/secrets.ts'
import type { Database } from '../db/tables.ts'
import type { GatewaySettings } from '../settings.ts'
import { HOUR_MS } from '../time.ts'

export const OPERATOR_SESSION_HOURS = 12

/** Of several processes that start together one inserts the hash, and it commits only once the file is written. */
function generate(db: Database, file: string): Promise<void> {
  return db.transaction().execute(async (tx) => {
    const secret = randomBytes(32).toString('base64url')
    const isFirst = await tx
      .insertInto('operatorSecret')
      .values({ hash: hashOf(secret) })
      .onConflict((conflict) => conflict.doNothing())
      .returning('hash')
      .executeTakeFirst()
    if (!isFirst) return
    await mkdir(dirname(file), { recursive: true })
    // A file that is there already would keep its mode.
    await rm(file, { force: true })
    await writeFile(file, `${secret}\n`, { mode: 0o600, flush: true })
  })
}

/** The hash of the secret in the environment, or else of the one that the installation's first start generates. */
export async function prepareOperatorSecret(
  db: Database,
  { operatorSecret, operatorSecretFile }: GatewaySettings,
): Promise<string | undefined> {
  if (operatorSecret) return hashOf(operatorSecret)
  if (operatorSecretFile) await generate(db, operatorSecretFile)
  return (await db.selectFrom('operatorSecret').select('hash').executeTakeFirst())?.hash
}

/** Hashes are compared, so the time that it takes says nothing of the secret. */
export const isOperatorSecret = (text: string, secretHash: string | undefined): secretHash is string =>
  hashOf(text.trim()) === secretHash

export async function makeOperator(db: Database, sessionIdHash: string, secretHash: string): Promise<void> {
  const standing = { secretHash, expiresAt: new Date(Date.now() + OPERATOR_SESSION_HOURS * HOUR_MS) }
  await db
    .insertInto('operatorSession')
    .values({ sessionIdHash, ...standing })
    .onConflict((conflict) => conflict.column('sessionIdHash').doUpdateSet(standing))
    .execute()
}

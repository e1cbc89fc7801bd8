import { sql, type RawBuilder } from 'kysely'
import { AUTH_MESSAGES, type EncryptionArtifacts } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import { takeTurn } from '../db/locks.ts'
import type { Database } from '../db/tables.ts'

/** Two spellings of an address are one account. */
export const hasEmail = (address: string): RawBuilder<boolean> => sql`lower(email) = lower(${address})`

/** As far as the index knows. */
export async function controllerOf(db: Database, memberId: string): Promise<string | undefined> {
  const member = await db
    .selectFrom('Membership')
    .select('controllerAccount')
    .where('id', '=', memberId)
    .executeTakeFirst()
  return member?.controllerAccount
}

interface Claim {
  email?: string
  memberId?: string
  address?: string
}

/** Answers 409 if an account other than `accountId` has any of these. They stay free until the transaction ends. */
export async function ensureFree(db: Database, accountId: string, { email, memberId, address }: Claim): Promise<void> {
  await takeTurn(db, 'accounts')
  const others = db.selectFrom('account').select('id').where('id', '!=', accountId)
  const conflicts = [
    [email && others.where(hasEmail(email)), AUTH_MESSAGES.emailTaken],
    [memberId && others.where('membershipId', '=', memberId), AUTH_MESSAGES.memberTaken],
    [address && others.where('joystreamAccount', '=', address), AUTH_MESSAGES.addressTaken],
  ] as const
  for (const [query, message] of conflicts)
    if (query && (await query.executeTakeFirst())) throw new HttpError(409, message)
}

/**
 * Artifacts are kept by account, never by their lookup id, so one account's cannot replace another's.
 * Returns whether there were any before.
 */
export async function replaceArtifacts(
  tx: Database,
  accountId: string,
  artifacts: EncryptionArtifacts | undefined,
): Promise<boolean> {
  const old = await tx
    .deleteFrom('encryptionArtifacts')
    .where('accountId', '=', accountId)
    .returning('accountId')
    .executeTakeFirst()
  if (artifacts) {
    const { id: lookupId, ...encrypted } = artifacts
    await tx
      .insertInto('encryptionArtifacts')
      .values({ accountId, lookupId, ...encrypted })
      .execute()
  }
  return old !== undefined
}

/** The links by which people show that an e-mail address is theirs. */
import type { FastifyBaseLogger } from 'fastify'
import { AUTH_MESSAGES } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import type { Database } from '../db/tables.ts'
import { shownName } from '../operator/options.ts'
import { hoursAgo } from '../time.ts'
import { confirmAddress } from './letters.ts'
import type { AuthServices } from './route-kit.ts'
import { hashOf, randomId } from './secrets.ts'
import type { Account } from './sessions.ts'

/** A void token keeps its row, since it still counts against the account's limit. */
const voiding = (db: Database, accountId: string) =>
  db.updateTable('emailToken').set({ isVoid: true }).where('accountId', '=', accountId)

export async function voidConfirmationLinks(db: Database, accountId: string): Promise<void> {
  await voiding(db, accountId).execute()
}

export async function mailConfirmationLink(
  { db, mailer, settings: { appName, emailTokenHours, emailTokenLimit } }: AuthServices,
  account: Account,
  log: FastifyBaseLogger,
): Promise<void> {
  const token = randomId()
  const row = { hash: hashOf(token), accountId: account.id, email: account.email, issuedAt: new Date() }
  await db.transaction().execute(async (tx) => {
    await tx.selectFrom('account').select('id').where('id', '=', account.id).forUpdate().execute()
    const recent = await tx
      .selectFrom('emailToken')
      .select('hash')
      .where('accountId', '=', account.id)
      .where('issuedAt', '>', hoursAgo(emailTokenHours))
      .execute()
    if (recent.length >= emailTokenLimit)
      throw new HttpError(
        429,
        'Too many confirmation links have been sent to this account. Use the last one, or try later.',
      )
    await tx.insertInto('emailToken').values(row).execute()
  })

  const url = mailer.link(`/confirm-email?${new URLSearchParams({ token })}`)
  try {
    await mailer.send(confirmAddress(account, await shownName(db, { appName }), url, emailTokenHours))
  } catch (err) {
    // A link that never left neither counts against the limit nor voids the one before it.
    await db.deleteFrom('emailToken').where('hash', '=', row.hash).execute()
    log.error({ err }, 'Cannot send a confirmation link')
    throw new HttpError(503, 'The e-mail could not be sent. Check the address, or try again later.')
  }
  await voiding(db, account.id).where('issuedAt', '<', row.issuedAt).execute()
}

export const confirmEmail = ({ db, settings }: AuthServices, token: string): Promise<void> =>
  db.transaction().execute(async (tx) => {
    const confirmed = await tx
      .updateTable('account')
      .from('emailToken')
      .set({ isEmailConfirmed: true })
      .whereRef('emailToken.accountId', '=', 'account.id')
      .whereRef('emailToken.email', '=', 'account.email')
      .where('hash', '=', hashOf(token))
      .where('isVoid', '=', false)
      .where('issuedAt', '>', hoursAgo(settings.emailTokenHours))
      .returning('account.id')
      .executeTakeFirst()
    if (!confirmed)
      throw new HttpError(
        400,
        `${AUTH_MESSAGES.tokenNotFound}. It has expired, been used, or been replaced by a newer one.`,
      )
    await voidConfirmationLinks(tx, confirmed.id)
  })

import type { FastifyInstance, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { HttpError } from '#server/service/errors.ts'
import type { Database } from '../db/tables.ts'
import { MINUTE_MS } from '../time.ts'
import { collectAccountData } from './account-data.ts'
import { controllerOf, ensureFree, replaceArtifacts } from './accounts.ts'
import { mailConfirmationLink, voidConfirmationLinks } from './confirmation.ts'
import { accountDeleted, emailChanged, signInChanged } from './letters.ts'
import { accountSessionOf, artifacts, email, OK, type AuthServices } from './route-kit.ts'
import { SESSION_COOKIE, type Account, type Session } from './sessions.ts'
import { acceptSignedRequest } from './signed-request.ts'

const action = <Name extends string>(name: Name) => z.object({ action: z.literal(name), gatewayAccountId: z.string() })

const changeAccount = action('changeAccount').extend({ newArtifacts: artifacts.optional() })
const changeEmail = action('changeEmail').extend({ email, newArtifacts: artifacts.optional() })
const deleteAccount = action('deleteAccount')

function ensureOwnKey({ joystreamAccount }: Account, { address }: { address: string }): void {
  if (address !== joystreamAccount) throw new HttpError(403, 'The request is not signed by this account’s key.')
}

const FRESH_LOGIN_MS = 5 * MINUTE_MS

/**
 * A change erases the artifacts, which may be the key's only copy, so a session that was left open is not enough.
 * The old key must have agreed: by signing this, by handing over the membership, or by logging in just now.
 */
async function ensureOldKeyAgrees(
  db: Database,
  account: Account,
  { startedAt }: Session,
  address: string,
): Promise<void> {
  if (address === account.joystreamAccount || Date.now() - startedAt.getTime() < FRESH_LOGIN_MS) return
  if (address !== (await controllerOf(db, account.membershipId)))
    throw new HttpError(
      403,
      'The new key does not control the membership. Hand the membership over first, or log in again.',
    )
}

export function accountRoutes(app: FastifyInstance, services: AuthServices): void {
  const { db, mailer, sessions, settings } = services

  async function accept<T extends { gatewayAccountId: string }>(request: FastifyRequest, schema: z.ZodType<T>) {
    const session = await accountSessionOf(services, request)
    const signed = await acceptSignedRequest(services, request.body, schema)
    if (signed.gatewayAccountId !== session.account.id)
      throw new HttpError(400, 'Invalid gateway account id provided in payload.')
    return { session, account: session.account, signed }
  }

  /** Nobody waits for a notice. An address that was never confirmed may be a stranger's, and gets none. */
  function notify(account: Account, letter: typeof signInChanged): void {
    if (!account.isEmailConfirmed) return
    mailer
      .send(letter(account, settings.appName, mailer))
      .catch((err: unknown) => app.log.error({ err }, 'Cannot send a notice'))
  }

  app.post('/change-account', async (request) => {
    const { session, account, signed } = await accept(request, changeAccount)
    await db.transaction().execute(async (tx) => {
      await ensureFree(tx, account.id, { address: signed.address })
      await ensureOldKeyAgrees(tx, account, session, signed.address)
      await tx.updateTable('account').set({ joystreamAccount: signed.address }).where('id', '=', account.id).execute()
      await replaceArtifacts(tx, account.id, signed.newArtifacts)
      // Whoever changes a password expects that to shut out anyone who knew the old one.
      await sessions.endOthers(session, tx)
    })
    notify(account, signInChanged)
    return OK
  })

  app.post('/change-email', async (request) => {
    const { account, signed } = await accept(request, changeEmail)
    ensureOwnKey(account, signed)
    const isSameAddress = signed.email.toLowerCase() === account.email.toLowerCase()
    const change = { email: signed.email, isEmailConfirmed: isSameAddress && account.isEmailConfirmed }

    await db.transaction().execute(async (tx) => {
      await ensureFree(tx, account.id, { email: signed.email })
      await tx.updateTable('account').set(change).where('id', '=', account.id).execute()
      if ((await replaceArtifacts(tx, account.id, signed.newArtifacts)) && !signed.newArtifacts)
        throw new HttpError(
          400,
          'payload.newArtifacts: Required, because a password works with one e-mail address only',
        )
      await voidConfirmationLinks(tx, account.id)
    })
    if (!isSameAddress) notify(account, emailChanged)
    // The change stands even if the link cannot be sent; its owner can ask for another.
    const isLinkSent =
      !change.isEmailConfirmed &&
      (await mailConfirmationLink(services, { ...account, ...change }, request.log).then(
        () => true,
        (error: unknown) => (error instanceof HttpError ? false : Promise.reject(error as Error)),
      ))
    return { ...OK, isLinkSent }
  })

  app.get('/account-data', async (request, reply) => {
    const { account } = await accountSessionOf(services, request)
    const data = await collectAccountData(services, account)
    return reply
      .type('application/json')
      .header('content-disposition', 'attachment; filename="account-data.json"')
      .send(`${JSON.stringify(data, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value), 2)}\n`)
  })

  app.post('/delete-account', async (request, reply) => {
    const { account, signed } = await accept(request, deleteAccount)
    ensureOwnKey(account, signed)
    await db.transaction().execute(async (tx) => {
      await tx.deleteFrom('account').where('id', '=', account.id).execute()
      await tx.deleteFrom('visitor').where('idHash', '=', account.visitorIdHash).execute()
    })
    notify(account, accountDeleted)
    reply.clearCookie(SESSION_COOKIE, { path: '/' })
    return OK
  })
}

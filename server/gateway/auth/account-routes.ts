import type { FastifyInstance } from 'fastify'
import { sql } from 'kysely'
import { z } from 'zod'
import { AUTH_MESSAGES } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import type { Database } from '../db/tables.ts'
import { email, limitedTo, OK, sessionOf, text, type AuthServices } from './route-kit.ts'
import { randomId } from './sessions.ts'
import { acceptSignedRequest } from './signed-request.ts'

const artifacts = z.object({ id: text(66), cipherIv: text(34), encryptedSeed: text(98) })

const createAccount = z.object({
  action: z.literal('createAccount'),
  email,
  memberId: text(20),
  encryptionArtifacts: artifacts.optional(),
})

/** Two spellings of an address are one account. */
const hasEmail = (address: string) => sql<boolean>`lower(email) = lower(${address})`

async function ensureCanRegister(
  db: Database,
  { email, memberId, address }: { email: string; memberId: string; address: string },
): Promise<void> {
  const accounts = db.selectFrom('account').select('id')
  const conflicts = [
    [accounts.where(hasEmail(email)), AUTH_MESSAGES.emailTaken],
    [accounts.where('membershipId', '=', memberId), 'Account with the provided member id already exists.'],
    [
      accounts.where('joystreamAccount', '=', address),
      'Account with the provided joystream account address already exists.',
    ],
  ] as const
  for (const [query, message] of conflicts) if (await query.executeTakeFirst()) throw new HttpError(409, message)

  const member = await db
    .selectFrom('Membership')
    .select('controllerAccount')
    .where('id', '=', memberId)
    .executeTakeFirst()
  if (!member) throw new HttpError(404, `${AUTH_MESSAGES.memberNotFound}: ${memberId}`)
  if (member.controllerAccount !== address)
    throw new HttpError(400, 'The address is not the controller account of this membership.')
}

export function accountRoutes(app: FastifyInstance, services: AuthServices): void {
  const { db, settings } = services

  app.post('/account', limitedTo(10, 30), async (request) => {
    const { account: loggedIn, visitorIdHash } = await sessionOf(services, request)
    if (loggedIn) throw new HttpError(400, 'Already logged in to an account.')
    const signed = await acceptSignedRequest(db, settings.appName, request.body, createAccount)

    await db.transaction().execute(async (tx) => {
      // Ending the visitor's sessions first also stops two requests from making two accounts of one visitor.
      const ended = await tx
        .deleteFrom('session')
        .where('visitorIdHash', '=', visitorIdHash)
        .where('accountId', 'is', null)
        .returning('idHash')
        .execute()
      if (!ended.length) throw new HttpError(401, 'The session has ended.')
      await ensureCanRegister(tx, signed)
      const accountId = randomId()
      await tx
        .insertInto('account')
        .values({
          id: accountId,
          visitorIdHash,
          email: signed.email,
          membershipId: signed.memberId,
          joystreamAccount: signed.address,
        })
        .execute()
      if (!signed.encryptionArtifacts) return
      const { id: lookupId, ...encrypted } = signed.encryptionArtifacts
      await tx
        .insertInto('encryptionArtifacts')
        .values({ accountId, lookupId, ...encrypted })
        .execute()
    })
    return OK
  })

  app.get('/artifacts', limitedTo(10, 5), async (request) => {
    const query = parse(z.strictObject({ id: text(66), email }), request.query)
    const found = await db
      .selectFrom('encryptionArtifacts')
      .innerJoin('account', 'account.id', 'accountId')
      .select(['lookupId as id', 'cipherIv', 'encryptedSeed'])
      .where('lookupId', '=', query.id)
      .where(hasEmail(query.email))
      .executeTakeFirst()
    if (!found) throw new HttpError(404, 'No artifacts match this id and e-mail address.')
    return found
  })
}

import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { AUTH_MESSAGES } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import type { Database } from '../db/tables.ts'
import { controllerOf, ensureFree, replaceArtifacts } from './accounts.ts'
import { artifacts, email, OK, sessionOf, text, type AuthServices } from './route-kit.ts'
import { randomId } from './secrets.ts'
import { acceptSignedRequest } from './signed-request.ts'

const createAccount = z.object({
  action: z.literal('createAccount'),
  email,
  memberId: text(20),
  encryptionArtifacts: artifacts.optional(),
})

async function ensureController(db: Database, memberId: string, address: string): Promise<void> {
  const controller = await controllerOf(db, memberId)
  if (!controller) throw new HttpError(404, `${AUTH_MESSAGES.memberNotFound}: ${memberId}`)
  if (controller !== address) throw new HttpError(400, 'The address is not the controller account of this membership.')
}

export function signUpRoutes(app: FastifyInstance, services: AuthServices): void {
  /** The account takes over the session's visitor, and with it all that they have watched. */
  app.post('/account', async (request) => {
    const { account: loggedIn, visitorIdHash } = await sessionOf(services, request)
    if (loggedIn) throw new HttpError(400, 'Already logged in to an account.')
    const signed = await acceptSignedRequest(services, request.body, createAccount)

    await services.db.transaction().execute(async (tx) => {
      // Ending the visitor's sessions first also stops two requests from making two accounts of one visitor.
      const ended = await tx
        .deleteFrom('session')
        .where('visitorIdHash', '=', visitorIdHash)
        .where('accountId', 'is', null)
        .returning('idHash')
        .execute()
      if (!ended.length) throw new HttpError(401, 'The session has ended.')
      const id = randomId()
      await ensureFree(tx, id, signed)
      await ensureController(tx, signed.memberId, signed.address)
      await tx
        .insertInto('account')
        .values({
          id,
          visitorIdHash,
          email: signed.email,
          membershipId: signed.memberId,
          joystreamAccount: signed.address,
        })
        .execute()
      await replaceArtifacts(tx, id, signed.encryptionArtifacts)
    })
    return OK
  })
}

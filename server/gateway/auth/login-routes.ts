import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { AUTH_MESSAGES } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { audit } from '../operator/audit.ts'
import { isOperatorSecret, makeOperator } from '../operator/secret.ts'
import { hasEmail } from './accounts.ts'
import { email, missingCookie, OK, text, type AuthServices } from './route-kit.ts'
import { hashOf, randomId } from './secrets.ts'
import { bearerOf, SESSION_COOKIE } from './sessions.ts'
import { acceptSignedRequest } from './signed-request.ts'
import { addVisitor, mergeVisitor, welcomeBack } from './visitors.ts'

const login = z.object({ action: z.literal('login') })

export function loginRoutes(app: FastifyInstance, services: AuthServices): void {
  const { db, sessions, operatorSecretHash } = services

  app.post('/anonymous-auth', async (request, reply) => {
    if (request.body === undefined) throw new HttpError(415, 'Send a JSON body; {} will do.')
    const { userId: known } = parse(z.object({ userId: z.string().optional() }), request.body)
    // As at Orion, this is how the operator's scripts sign in.
    if (known !== undefined && isOperatorSecret(known, operatorSecretHash)) {
      const sessionId = await sessions.start(reply, hashOf(await addVisitor(db)), null)
      await makeOperator(db, hashOf(sessionId), operatorSecretHash)
      await audit(db, { isOperator: true }, 'startOperatorSession')
      return { ...OK, userId: known, sessionId }
    }
    if (known !== undefined && !(await welcomeBack(db, hashOf(known), known)))
      throw new HttpError(401, 'No anonymous user has this id.')

    const current = await sessions.ofCookie(request)
    if (current && !current.account) {
      // The cookie's visitor stays. Only the hash of their id is kept, so one who does not send it is given another.
      const userId = known ?? randomId()
      const isSame =
        known === undefined
          ? await welcomeBack(db, current.visitorIdHash, userId)
          : hashOf(known) === current.visitorIdHash
      if (isSame) return { ...OK, userId, sessionId: request.cookies[SESSION_COOKIE] }
    }

    const userId = known ?? (await addVisitor(db))
    if (current?.account) await sessions.end(current)
    return { ...OK, userId, sessionId: await sessions.start(reply, hashOf(userId), null) }
  })

  app.get('/artifacts', { config: { takesQuery: true } }, async (request) => {
    const query = parse(z.strictObject({ id: text(66), email: z.string().trim().pipe(email) }), request.query)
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

  app.post('/login', async (request, reply) => {
    const { address } = await acceptSignedRequest(services, request.body, login)
    const account = await db
      .selectFrom('account')
      .selectAll()
      .where('joystreamAccount', '=', address)
      .executeTakeFirst()
    if (!account) throw new HttpError(401, AUTH_MESSAGES.invalidCredentials)
    if (account.isBlocked) throw new HttpError(403, AUTH_MESSAGES.accountBlocked)

    const replaced = await sessions.ofCookie(request)
    if (replaced?.account) await sessions.end(replaced)
    else if (replaced) await mergeVisitor(db, replaced.visitorIdHash, account.visitorIdHash)
    await sessions.start(reply, account.visitorIdHash, account.id)
    return { accountId: account.id }
  })

  app.post('/logout', async (request) => {
    if (!bearerOf(request) && !request.cookies[SESSION_COOKIE]) throw missingCookie(request)
    const session = await sessions.of(request)
    if (!session) throw new HttpError(400, 'There is no session to end.')
    await sessions.end(session)
    return OK
  })
}

import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { AUTH_MESSAGES } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { accountSessionOf, limitedTo, OK, text, type AuthServices } from './route-kit.ts'
import { hashOf, randomId } from './sessions.ts'
import { acceptSignedRequest } from './signed-request.ts'

export function sessionRoutes(app: FastifyInstance, services: AuthServices): void {
  const { db, sessions, settings } = services

  async function isAnonymousVisitor(idHash: string): Promise<boolean> {
    const visitor = await db
      .selectFrom('visitor')
      .leftJoin('account', 'visitorIdHash', 'idHash')
      .select('account.id')
      .where('idHash', '=', idHash)
      .executeTakeFirst()
    return visitor?.id === null
  }

  app.post('/anonymous-auth', limitedTo(10, 5), async (request, reply) => {
    if (request.body === undefined) throw new HttpError(415, 'Send a JSON body; {} will do.')
    const { userId: known } = parse(z.object({ userId: z.string().optional() }), request.body)
    const userId = known ?? randomId()
    if (known === undefined)
      await db
        .insertInto('visitor')
        .values({ idHash: hashOf(userId) })
        .execute()
    else if (!(await isAnonymousVisitor(hashOf(known)))) throw new HttpError(401, 'No anonymous user has this id.')
    return { ...OK, userId, sessionId: await sessions.start(reply, hashOf(userId), null) }
  })

  app.post('/login', limitedTo(10, 5), async (request, reply) => {
    const { address } = await acceptSignedRequest(
      db,
      settings.appName,
      request.body,
      z.object({ action: z.literal('login') }),
    )
    const account = await db
      .selectFrom('account')
      .selectAll()
      .where('joystreamAccount', '=', address)
      .executeTakeFirst()
    if (!account) throw new HttpError(401, AUTH_MESSAGES.invalidCredentials)
    const replaced = await sessions.of(request)
    if (replaced) await sessions.end(replaced)
    await sessions.start(reply, account.visitorIdHash, account.id)
    return { accountId: account.id }
  })

  app.post('/logout', async (request) => {
    if (!request.headers.authorization && !request.headers.cookie) throw new HttpError(401, AUTH_MESSAGES.noCookie)
    const session = await sessions.of(request)
    if (!session) throw new HttpError(400, 'There is no session to end.')
    await sessions.end(session)
    return OK
  })

  app.get('/session-artifacts', limitedTo(100, 5), async (request) => {
    const { cipherKey, cipherIv } = await accountSessionOf(services, request)
    if (cipherKey === null) throw new HttpError(404, 'This session has no artifacts.')
    return { cipherIv, cipherKey }
  })

  app.post('/session-artifacts', limitedTo(10, 5), async (request) => {
    const { idHash } = await accountSessionOf(services, request)
    const artifacts = parse(z.object({ cipherKey: text(66), cipherIv: text(34) }), request.body)
    const saved = await db
      .updateTable('session')
      .set(artifacts)
      .where('idHash', '=', idHash)
      .where('cipherKey', 'is', null)
      .returning('idHash')
      .executeTakeFirst()
    if (!saved) throw new HttpError(409, 'This session has artifacts already.')
    return OK
  })
}

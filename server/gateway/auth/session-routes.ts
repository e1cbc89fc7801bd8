import Bowser from 'bowser'
import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import type { SessionSummary } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { accountSessionOf, OK, text, type AuthServices } from './route-kit.ts'

const sessionChoice = z.union([z.strictObject({ id: z.string() }), z.strictObject({ others: z.literal(true) })], {
  error: 'Send a session’s id, or others: true',
})

function deviceOf(userAgent: string): Pick<SessionSummary, 'browser' | 'system'> {
  const parsed = userAgent ? Bowser.parse(userAgent) : null
  return { browser: parsed?.browser.name || null, system: parsed?.os.name || null }
}

export function sessionRoutes(app: FastifyInstance, services: AuthServices): void {
  const { db, sessions } = services

  app.get('/session-artifacts', async (request) => {
    const { cipherKey, cipherIv } = await accountSessionOf(services, request)
    if (cipherKey === null) throw new HttpError(404, 'This session has no artifacts.')
    return { cipherIv, cipherKey }
  })

  app.post('/session-artifacts', async (request) => {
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

  app.get('/sessions', async (request): Promise<{ sessions: SessionSummary[] }> => {
    const current = await accountSessionOf(services, request)
    const summaries = (await sessions.list(current.account.id)).map((session) => ({
      id: session.idHash,
      isCurrent: session.idHash === current.idHash,
      ...deviceOf(session.userAgent),
      startedAt: session.startedAt.toISOString(),
      lastUsedAt: session.lastUsedAt.toISOString(),
    }))
    return { sessions: summaries.sort((a, b) => Number(b.isCurrent) - Number(a.isCurrent)) }
  })

  app.post('/end-session', async (request) => {
    const current = await accountSessionOf(services, request)
    const choice = parse(sessionChoice, request.body)
    if ('others' in choice) {
      await sessions.endOthers(current)
      return OK
    }
    const session = (await sessions.list(current.account.id)).find(({ idHash }) => idHash === choice.id)
    if (!session) throw new HttpError(404, 'This account has no such session.')
    await sessions.end(session)
    return OK
  })
}

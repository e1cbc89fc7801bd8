/** How a program signs in: it signs a nonce that works once, and gets a bearer token. Only the token's hash is kept. */
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { parseAddress } from '#protocol/address.ts'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { text, type AuthServices } from '../auth/route-kit.ts'
import { hashOf, randomId } from '../auth/secrets.ts'
import { bearerOf } from '../auth/sessions.ts'
import { acceptSignedRequest } from '../auth/signed-request.ts'
import type { Database } from '../db/tables.ts'
import { MINUTE_MS } from '../time.ts'

const NONCE_MINUTES = 5
const TOKEN_MINUTES = 30

const inMinutes = (minutes: number): Date => new Date(Date.now() + minutes * MINUTE_MS)

const programLogin = z.object({ action: z.literal('programLogin'), nonce: text(100) })

export function programRoutes(app: FastifyInstance, services: AuthServices): void {
  const { db } = services

  app.post('/program-nonce', async (request) => {
    const address = parseAddress(parse(z.object({ address: text(100) }), request.body).address)
    if (!address) throw new HttpError(400, 'address is not an account’s address.')
    const issued = { nonce: randomId(), expiresAt: inMinutes(NONCE_MINUTES) }
    await db
      .insertInto('programNonce')
      .values({ ...issued, address })
      .execute()
    return issued
  })

  app.post('/program-login', async (request) => {
    const { address, nonce } = await acceptSignedRequest(services, request.body, programLogin)
    const wasIssued = await db
      .deleteFrom('programNonce')
      .where((where) => where.and({ nonce, address }))
      .where('expiresAt', '>', new Date())
      .returning('nonce')
      .executeTakeFirst()
    if (!wasIssued) throw new HttpError(401, 'This nonce has been used, has expired, or is for another address.')
    const [token, expiresAt] = [randomId(), inMinutes(TOKEN_MINUTES)]
    await db
      .insertInto('programToken')
      .values({ hash: hashOf(token), address, expiresAt })
      .execute()
    return { token, expiresAt }
  })
}

/** The program whose live token the request bears. */
export async function programOf(db: Database, request: FastifyRequest): Promise<{ program: string } | null> {
  const token = bearerOf(request)
  if (!token) return null
  const found = await db
    .selectFrom('programToken')
    .select('address as program')
    .where('hash', '=', hashOf(token))
    .where('expiresAt', '>', new Date())
    .executeTakeFirst()
  return found ?? null
}

export async function forgetExpiredTokens(db: Database): Promise<void> {
  await db.deleteFrom('programNonce').where('expiresAt', '<', new Date()).execute()
  await db.deleteFrom('programToken').where('expiresAt', '<', new Date()).execute()
}

/** What the auth routes share. */
import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { AUTH_MESSAGES, EMAIL_PATTERN } from '#protocol/auth.ts'
import { HttpError } from '#server/service/errors.ts'
import type { Database } from '../db/tables.ts'
import type { Mailer } from '../mail/mailer.ts'
import type { GatewaySettings } from '../settings.ts'
import { SESSION_COOKIE, type Account, type Session, type Sessions } from './sessions.ts'

export interface AuthServices {
  db: Database
  mailer: Mailer
  sessions: Sessions
  settings: GatewaySettings
  operatorSecretHash?: string
}

export const OK = { success: true }

/** Artifacts are stored as they are given, whatever their spelling; only their length is checked. */
export const text = (maxLength: number) =>
  z
    .string()
    .max(maxLength)
    .regex(/^\P{Cc}*$/u, 'Cannot contain control characters')

/** The length is checked first, because the pattern is slow on long text. */
export const email = text(255).pipe(z.string().regex(EMAIL_PATTERN, 'Not an e-mail address'))

export const artifacts = z.object({ id: text(66), cipherIv: text(34), encryptedSeed: text(98) })

export function missingCookie({ headers }: FastifyRequest): HttpError {
  const cause = '. Browsers send it only within one site: serve the app and the gateway from the same domain.'
  return new HttpError(401, AUTH_MESSAGES.noCookie + (headers['sec-fetch-site'] === 'cross-site' ? cause : ''))
}

export async function sessionOf({ sessions }: AuthServices, request: FastifyRequest): Promise<Session> {
  if (!request.cookies[SESSION_COOKIE]) throw missingCookie(request)
  const session = await sessions.ofCookie(request)
  if (!session) throw new HttpError(401, 'The session has ended.')
  return session
}

export async function accountSessionOf(
  services: AuthServices,
  request: FastifyRequest,
): Promise<Session & { account: Account }> {
  const { account, ...session } = await sessionOf(services, request)
  if (!account) throw new HttpError(401, 'Not logged in to an account.')
  return { ...session, account }
}

import { createHash, randomBytes } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Selectable } from 'kysely'
import { isLoopback } from '#server/service/listen.ts'
import type { Database, Tables } from '../db/tables.ts'
import type { GatewaySettings } from '../settings.ts'
import { isTrustedOrigin } from './origins.ts'

export const SESSION_COOKIE = 'session_id'

export type Account = Selectable<Tables['account']>
export type Session = Selectable<Tables['session']> & { account: Account | null }

export const randomId = (): string => randomBytes(32).toString('base64')

/** The ids are random and long, so a fast hash is enough to make a stolen database useless for signing in. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex')

const HOUR_MS = 3_600_000
/** A session's last use is recorded this coarsely, so that reading costs no write. */
const TOUCH_MS = 60_000

export class Sessions {
  readonly #db: Database
  readonly #settings: GatewaySettings

  constructor(db: Database, settings: GatewaySettings) {
    this.#db = db
    this.#settings = settings
  }

  /** Sets the cookie and returns the session's id, which is not stored. */
  async start(reply: FastifyReply, visitorIdHash: string, accountId: string | null): Promise<string> {
    const { request } = reply
    const [id, now] = [randomId(), new Date()]
    const userAgent = (request.headers['user-agent'] ?? '').slice(0, 500)
    await this.#db
      .insertInto('session')
      .values({ idHash: hashOf(id), visitorIdHash, accountId, userAgent, startedAt: now, lastUsedAt: now })
      .execute()
    // Safari drops a secure cookie that comes over plain HTTP, even from localhost.
    const secure = request.protocol === 'https' || !isLoopback(request.hostname)
    reply.setCookie(SESSION_COOKIE, id, {
      httpOnly: true,
      secure,
      path: '/',
      sameSite: 'strict',
      maxAge: Math.ceil(this.#settings.sessionMaxHours * 3600),
    })
    return id
  }

  /** The live session that the request's bearer token or cookie names. A cookie from a foreign page counts for nothing. */
  async of(request: FastifyRequest): Promise<Session | null> {
    const bearer = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1]
    const id =
      bearer ?? (isTrustedOrigin(request, this.#settings.allowedOrigins) ? request.cookies[SESSION_COOKIE] : undefined)
    if (!id) return null

    const { idleSince, startedSince } = this.#cutoffs()
    const session = await this.#db
      .selectFrom('session')
      .selectAll()
      .where('idHash', '=', hashOf(id))
      .where('lastUsedAt', '>', idleSince)
      .where('startedAt', '>', startedSince)
      .executeTakeFirst()
    if (!session) return null
    if (Date.now() - session.lastUsedAt.getTime() > TOUCH_MS) {
      await this.#db
        .updateTable('session')
        .set({ lastUsedAt: new Date() })
        .where('idHash', '=', session.idHash)
        .execute()
    }
    const account = session.accountId
      ? await this.#db.selectFrom('account').selectAll().where('id', '=', session.accountId).executeTakeFirst()
      : null
    return { ...session, account: account ?? null }
  }

  async end({ idHash }: Session): Promise<void> {
    await this.#db.deleteFrom('session').where('idHash', '=', idHash).execute()
  }

  /** An expired session's row still holds its key, so it is deleted rather than kept. */
  async removeExpired(): Promise<void> {
    const { idleSince, startedSince } = this.#cutoffs()
    await this.#db
      .deleteFrom('session')
      .where((row) => row('lastUsedAt', '<=', idleSince).or('startedAt', '<=', startedSince))
      .execute()
  }

  #cutoffs(): { idleSince: Date; startedSince: Date } {
    const ago = (hours: number): Date => new Date(Date.now() - hours * HOUR_MS)
    return { idleSince: ago(this.#settings.sessionIdleHours), startedSince: ago(this.#settings.sessionMaxHours) }
  }
}

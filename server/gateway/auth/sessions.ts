import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Selectable } from 'kysely'
import { isLoopback } from '#server/service/listen.ts'
import type { Database, Tables } from '../db/tables.ts'
import type { GatewaySettings } from '../settings.ts'
import { HOUR_MS, hoursAgo, MINUTE_MS } from '../time.ts'
import { isTrustedOrigin } from './origins.ts'
import { hashOf, randomId } from './secrets.ts'

export const SESSION_COOKIE = 'session_id'

export type Account = Selectable<Tables['account']>
export type Session = Selectable<Tables['session']> & { account: Account | null }

export const bearerOf = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1]

/** A session is its id alone. It is tied to no address or browser version, since a phone changes both. */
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

  /** The live session that the request's bearer token or cookie names. */
  of(request: FastifyRequest): Promise<Session | null> {
    const bearer = bearerOf(request)
    return bearer ? this.#use(bearer) : this.ofCookie(request)
  }

  /** A cookie from a foreign page counts for nothing. */
  async ofCookie(request: FastifyRequest): Promise<Session | null> {
    const id = request.cookies[SESSION_COOKIE]
    return id && isTrustedOrigin(request, this.#settings) ? this.#use(id) : null
  }

  /** An account's live sessions, the latest used first. */
  list(accountId: string): Promise<Selectable<Tables['session']>[]> {
    return this.#live().where('accountId', '=', accountId).orderBy('lastUsedAt', 'desc').execute()
  }

  async end({ idHash }: Pick<Session, 'idHash'>): Promise<void> {
    await this.#db.deleteFrom('session').where('idHash', '=', idHash).execute()
  }

  async endOthers({ idHash, accountId }: Session, db = this.#db): Promise<void> {
    await db.deleteFrom('session').where('accountId', '=', accountId).where('idHash', '!=', idHash).execute()
  }

  /** An expired session's row still holds its key, so it is deleted rather than kept. */
  async removeExpired(): Promise<void> {
    const { sessionIdleHours, sessionMaxHours } = this.#settings
    await this.#db
      .deleteFrom('session')
      .where((row) =>
        row('lastUsedAt', '<=', hoursAgo(sessionIdleHours)).or('startedAt', '<=', hoursAgo(sessionMaxHours)),
      )
      .execute()
  }

  #live() {
    return this.#db
      .selectFrom('session')
      .selectAll()
      .where('lastUsedAt', '>', hoursAgo(this.#settings.sessionIdleHours))
      .where('startedAt', '>', hoursAgo(this.#settings.sessionMaxHours))
  }

  async #use(id: string): Promise<Session | null> {
    const session = await this.#live().where('idHash', '=', hashOf(id)).executeTakeFirst()
    if (!session) return null
    // The last use is recorded coarsely, so that most reads cost no write.
    const precisionMs = Math.min(MINUTE_MS, (this.#settings.sessionIdleHours * HOUR_MS) / 20)
    if (Date.now() - session.lastUsedAt.getTime() > precisionMs) {
      await this.#db
        .updateTable('session')
        .set({ lastUsedAt: new Date() })
        .where('idHash', '=', session.idHash)
        .execute()
    }
    const account = session.accountId
      ? await this.#db.selectFrom('account').selectAll().where('id', '=', session.accountId).executeTakeFirst()
      : null
    // Blocking deletes the sessions, but a login may have been under way.
    return account?.isBlocked ? null : { ...session, account: account ?? null }
  }
}

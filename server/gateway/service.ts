import cookie from '@fastify/cookie'
import cors, { type FastifyCorsOptions } from '@fastify/cors'
import type { KeyringPair } from '@polkadot/keyring/types'
import type { Keypair } from '@polkadot/util-crypto/types'
import type { FastifyRequest } from 'fastify'
import type { Chain } from '#server/service/chain.ts'
import { answerErrors, createApp, routeUpgrades, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { repeat, type Repeating } from '#server/service/repeat.ts'
import { createLeaders } from './audience/trends.ts'
import { isTrustedOrigin } from './auth/origins.ts'
import { authRoutes } from './auth/routes.ts'
import { Sessions } from './auth/sessions.ts'
import { sweep } from './auth/sweep.ts'
import { prepareIndex } from './db/index-tables.ts'
import type { OpenDatabase } from './db/open.ts'
import { startHealthChecks } from './discovery/health-checks.ts'
import { Faucet } from './faucet/faucet.ts'
import { faucetRoutes } from './faucet/routes.ts'
import { graphqlRoute } from './graphql/route.ts'
import { ensureSameHistory, readCursor } from './indexer/cursor.ts'
import { createIndexDelay } from './indexer/delay.ts'
import { runIndexer } from './indexer/role.ts'
import { hearUpdates } from './live-updates.ts'
import { forgetOldNotifications, sendDigests } from './notifications/digest.ts'
import { forgetOldMailFailures, operatedMailer } from './operator/mail.ts'
import { prepareOperatorSecret } from './operator/secret.ts'
import { warnOfUntrustedProxy } from './rate-limits.ts'
import type { GatewaySettings } from './settings.ts'
import { HOUR_MS, MINUTE_MS } from './time.ts'
import { watchGateway } from './watch.ts'

export interface GatewayOptions {
  db: OpenDatabase
  chain: Chain
  settings: GatewaySettings
  /** Without one there is no faucet. */
  faucetKey?: KeyringPair
  /** The Ed25519 key of the app that gets the credit for what is published through this gateway. */
  appKey?: Keypair
  /** On PostgreSQL, the two halves can be processes of their own. */
  role?: 'all' | 'api' | 'indexer'
  /** Gets sentences for whoever runs the gateway, such as how far the index has come. */
  tell?: (news: string) => void
}

const BODY_LIMIT = 64 * 1024

/** Serves `/graphql`, the auth API under `/api/v1` and the faucet under `/faucet`, and keeps the index up to date. */
export async function createGateway(options: GatewayOptions): Promise<Service> {
  const { db: database, chain, settings, faucetKey, appKey, role = 'all', tell } = options
  const db = database.forRequests
  const log = loggerFor('gateway')
  await prepareIndex(database, chain.api.genesisHash.toHex())
  await ensureSameHistory(chain, await readCursor(db))

  const app = createApp(log, { bodyLimit: BODY_LIMIT, trustProxy: settings.trustProxy })
  const indexDelay = createIndexDelay(db, chain)
  const metrics = watchGateway(app, db, chain, indexDelay)
  warnOfUntrustedProxy(app)
  answerErrors(app, (message) => ({ message }))
  const updates = await hearUpdates(database.engine)
  app.addHook('onClose', updates.close)
  if (role !== 'api') app.addHook('onClose', runIndexer({ db: database, chain, updates, log, tell }, metrics).stop)
  if (role === 'indexer') return toService(app)

  const sessions = new Sessions(db, settings)
  const mailer = operatedMailer(db, settings)
  const operatorSecretHash = await prepareOperatorSecret(db, settings)
  const faucet = faucetKey && new Faucet(chain, faucetKey, settings)
  await app.register(cookie)
  // Any page may read public data. Only trusted ones may send a cookie, and they read `Date` to sign with our time.
  await app.register(cors, {
    delegator: (request: FastifyRequest): Promise<FastifyCorsOptions> =>
      Promise.resolve({
        origin: true,
        credentials: isTrustedOrigin(request, settings),
        exposedHeaders: ['date', 'retry-after'],
      }),
  })
  const sockets = graphqlRoute(app, db, sessions, updates, {
    appKey,
    indexDelay,
    leaders: createLeaders(db),
    faucet,
    operatorSecretHash,
    readChain: chain.read,
    rateLimits: settings.rateLimits,
  })
  metrics.gauge('graphql_sockets', 'Open WebSockets', sockets.count)
  const auth = { db, mailer, sessions, settings, operatorSecretHash }
  await app.register((scope) => Promise.resolve(authRoutes(scope, auth)), { prefix: '/api/v1' })
  if (faucet) {
    await app.register((scope) => Promise.resolve(faucetRoutes(scope, { db: database, faucet, settings })), {
      prefix: '/faucet',
    })
  }

  const every = (pauseMs: number, failure: string, work: () => Promise<unknown>): Repeating =>
    repeat(pauseMs, work, (err) => log.error({ err }, failure))
  const jobs = [
    startHealthChecks(database, settings.allowPrivateNodes, log),
    every(HOUR_MS, 'Cannot delete what has expired', () => sweep({ db: database, sessions, settings })),
    every(HOUR_MS, 'Cannot delete old mail failures', () => forgetOldMailFailures(database)),
    every(HOUR_MS, 'Cannot delete old notifications', () => forgetOldNotifications(database)),
    every(settings.notificationMailMinutes * MINUTE_MS, 'Cannot send notifications by e-mail', () =>
      sendDigests(database, mailer, log),
    ),
  ]
  app.addHook('onClose', () => Promise.all(jobs.map((job) => job.stop())))
  return { ...(await toService(app)), upgrade: routeUpgrades(app) }
}

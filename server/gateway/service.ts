import cookie from '@fastify/cookie'
import cors, { type FastifyCorsOptions } from '@fastify/cors'
import type { KeyringPair } from '@polkadot/keyring/types'
import type { Keypair } from '@polkadot/util-crypto/types'
import type { FastifyRequest } from 'fastify'
import type { Chain } from '#server/service/chain.ts'
import { answerErrors, createApp, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { monitor } from '#server/service/monitoring.ts'
import { repeat, type Repeating } from '#server/service/repeat.ts'
import { isTrustedOrigin } from './auth/origins.ts'
import { authRoutes } from './auth/routes.ts'
import { Sessions } from './auth/sessions.ts'
import { sweep } from './auth/sweep.ts'
import { prepareIndex } from './db/index-tables.ts'
import type { OpenDatabase } from './db/open.ts'
import { reclaimSpace, refreshStatistics } from './db/upkeep.ts'
import { startHealthChecks } from './discovery/health-checks.ts'
import { Faucet } from './faucet/faucet.ts'
import { faucetRoutes } from './faucet/routes.ts'
import { graphqlRoute } from './graphql/route.ts'
import { createIndexDelay } from './indexer/delay.ts'
import { startIndexer } from './indexer/indexer.ts'
import { forgetOldNotifications, sendDigests } from './notifications/digest.ts'
import { forgetOldMailFailures, operatedMailer } from './operator/mail.ts'
import { prepareOperatorSecret } from './operator/secret.ts'
import { warnOfUntrustedProxy } from './rate-limits.ts'
import type { GatewaySettings } from './settings.ts'
import { HOUR_MS, MINUTE_MS } from './time.ts'

export interface GatewayOptions {
  db: OpenDatabase
  chain: Chain
  settings: GatewaySettings
  /** Without one there is no faucet. */
  faucetKey?: KeyringPair
  /** The Ed25519 key of the app that gets the credit for what is published through this gateway. */
  appKey?: Keypair
}

const BODY_LIMIT = 64 * 1024

/** Serves `/graphql`, the auth API under `/api/v1` and the faucet under `/faucet`, and keeps the index up to date. */
export async function createGateway({ db, chain, settings, faucetKey, appKey }: GatewayOptions): Promise<Service> {
  const log = loggerFor('gateway')
  const height = await prepareIndex(db, chain.api.genesisHash.toHex())
  const sessions = new Sessions(db, settings)
  const mailer = operatedMailer(db, settings)
  const operatorSecretHash = await prepareOperatorSecret(db, settings)
  const faucet = faucetKey && new Faucet(chain, faucetKey, settings)

  const app = createApp(log, { bodyLimit: BODY_LIMIT, trustProxy: settings.trustProxy })
  monitor(app, 'gateway', { chain: () => chain.api.isConnected })
  warnOfUntrustedProxy(app)
  answerErrors(app, (message) => ({ message }))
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
  graphqlRoute(app, db, sessions, {
    appKey,
    indexDelay: createIndexDelay(db, chain),
    faucet,
    operatorSecretHash,
    readChain: chain.read,
    rateLimits: settings.rateLimits,
  })
  await app.register(
    (scope) => Promise.resolve(authRoutes(scope, { db, mailer, sessions, settings, operatorSecretHash })),
    {
      prefix: '/api/v1',
    },
  )
  if (faucet) {
    await app.register((scope) => Promise.resolve(faucetRoutes(scope, { db, faucet, settings })), {
      prefix: '/faucet',
    })
  }

  const every = (pauseMs: number, failure: string, work: () => Promise<unknown>): Repeating =>
    repeat(pauseMs, work, (err) => log.error({ err }, failure))
  const jobs = [
    startIndexer(db, chain, height, log),
    startHealthChecks(db, settings.allowPrivateNodes, log),
    every(MINUTE_MS, 'Cannot refresh the database’s statistics', () => refreshStatistics(db)),
    every(HOUR_MS, 'Cannot vacuum the database', () => reclaimSpace(db)),
    every(HOUR_MS, 'Cannot delete what has expired', () => sweep({ db, sessions, settings })),
    every(HOUR_MS, 'Cannot delete old mail failures', () => forgetOldMailFailures(db)),
    every(HOUR_MS, 'Cannot delete old notifications', () => forgetOldNotifications(db)),
    every(settings.notificationMailMinutes * MINUTE_MS, 'Cannot send notifications by e-mail', () =>
      sendDigests(db, mailer, log),
    ),
  ]
  app.addHook('onClose', () => Promise.all(jobs.map((job) => job.stop())))
  return toService(app)
}

import cookie from '@fastify/cookie'
import cors, { type FastifyCorsOptions } from '@fastify/cors'
import type { KeyringPair } from '@polkadot/keyring/types'
import type { FastifyRequest } from 'fastify'
import type { Chain } from '#server/service/chain.ts'
import { answerErrors, createApp, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { isTrustedOrigin } from './auth/origins.ts'
import { authRoutes } from './auth/routes.ts'
import { Sessions } from './auth/sessions.ts'
import { prepareIndex } from './db/index-tables.ts'
import type { Database } from './db/tables.ts'
import { Faucet } from './faucet/faucet.ts'
import { faucetRoutes } from './faucet/routes.ts'
import { graphqlRoute } from './graphql/route.ts'
import { startIndexer } from './indexer/indexer.ts'
import type { GatewaySettings } from './settings.ts'

export interface GatewayOptions {
  db: Database
  chain: Chain
  settings: GatewaySettings
  /** Without one there is no faucet. */
  faucetKey?: KeyringPair
}

const BODY_LIMIT = 64 * 1024
const SWEEP_MS = 3_600_000

/** Serves `/graphql`, the auth API under `/api/v1` and the faucet under `/faucet`, and keeps the index up to date. */
export async function createGateway({ db, chain, settings, faucetKey }: GatewayOptions): Promise<Service> {
  const log = loggerFor('gateway')
  const height = await prepareIndex(db, chain.api.genesisHash.toHex())
  const sessions = new Sessions(db, settings)

  const app = createApp(log, { bodyLimit: BODY_LIMIT })
  answerErrors(app, (message) => ({ message }))
  await app.register(cookie)
  // Any page may read public data. Only trusted ones may send a cookie, and they read `Date` to sign with our time.
  await app.register(cors, {
    delegator: (request: FastifyRequest): Promise<FastifyCorsOptions> =>
      Promise.resolve({
        origin: true,
        credentials: isTrustedOrigin(request, settings.allowedOrigins),
        exposedHeaders: ['date'],
      }),
  })
  graphqlRoute(app, db, sessions)
  await app.register((scope) => authRoutes(scope, { db, sessions, settings }), { prefix: '/api/v1' })
  if (faucetKey) {
    const faucet = new Faucet(chain, faucetKey, settings)
    await app.register((scope) => Promise.resolve(faucetRoutes(scope, { faucet, throttled: settings.rateLimits })), {
      prefix: '/faucet',
    })
  }

  const indexer = startIndexer(db, chain, height, log)
  const sweeper = setInterval(
    () => void sessions.removeExpired().catch((err: unknown) => log.error({ err }, 'Cannot remove old sessions')),
    SWEEP_MS,
  )
  app.addHook('onClose', () => {
    clearInterval(sweeper)
    return indexer.stop()
  })
  return toService(app)
}

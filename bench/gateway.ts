import { developmentGenesis } from '#server/chain/presets.ts'
import { createChainService } from '#server/chain/service.ts'
import { openDatabase } from '#server/gateway/db/open.ts'
import type { Database } from '#server/gateway/db/tables.ts'
import { createGateway } from '#server/gateway/service.ts'
import { DEFAULT_SETTINGS } from '#server/gateway/settings.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import { listen } from '#server/service/listen.ts'
import { scratchFolder } from '#server/testing/cli.ts'

/** A gateway with its database in memory, which has indexed a new chain. `url` is its GraphQL address. */
export async function startGateway(lifetime: Lifetime): Promise<{ url: string; db: Database }> {
  const listener = lifetime.own(await listen('127.0.0.1', 0))
  listener.mount(
    '/chain',
    lifetime.own(
      await createChainService({ folder: scratchFolder(), genesis: developmentGenesis(), rhythm: 'instant' }),
    ),
  )
  const chain = lifetime.own(await connectChain(`${listener.origin.replace('http', 'ws')}/chain`))
  const db = lifetime.own(await openDatabase())
  const settings = { ...DEFAULT_SETTINGS, outbox: scratchFolder(), rateLimits: false as const }
  listener.mount('/gateway', lifetime.own(await createGateway({ db, chain, settings })))
  const url = `${listener.origin}/gateway/graphql`
  await waitForIndex(url, (await chain.finalised()).number)
  return { url, db }
}

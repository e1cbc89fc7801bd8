import type { Command } from 'commander'
import { z } from 'zod'
import { distributorSettings } from '#server/distributor/settings.ts'
import { readNodeConfig, withNodeOptions, type NodeFlags } from './node-config.ts'
import { serveAlone, serverCommand, wholeNumber } from './serve.ts'

interface Flags extends NodeFlags {
  cacheSize: number
}

const MAX_CACHE_MIB = 2 ** 30

export const distributorCommand = withNodeOptions(
  serverCommand('distributor', 'Run a distributor, which caches files and delivers them to viewers.', {
    port: 3334,
    data: 'data/distributor',
    example: 'tributary distributor --worker 0 --cache-size 50000',
  }),
  'distribution',
)
  .option('--cache-size <MiB>', 'the most that the cache may hold', wholeNumber(1, MAX_CACHE_MIB), 10_240)
  .action(async (_: unknown, command: Command) => {
    const keys = { cacheSize: z.int().min(1).max(MAX_CACHE_MIB) }
    const config = await readNodeConfig<Flags, typeof distributorSettings>(command, keys, distributorSettings)
    if (!config) return
    const { flags, settings } = config
    await serveAlone(flags, async (folder) => {
      const { createDistributor } = await import('#server/distributor/service.ts')
      const cacheBytes = flags.cacheSize * 1024 ** 2
      return createDistributor({ folder, graphqlUrl: flags.graphql, workerId: flags.worker, cacheBytes, settings })
    })
  })

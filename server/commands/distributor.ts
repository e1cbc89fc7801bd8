import {
  hostOption,
  serveAlone,
  serverCommand,
  urlWith,
  wholeNumber,
  workerOption,
  type ServeOptions,
} from './serve.ts'

export const distributorCommand = serverCommand(
  'distributor',
  'Run a distributor, which caches files and delivers them to viewers.',
  {
    port: 3334,
    data: 'data/distributor',
    example: 'tributary distributor --worker 0 --cache-size 50000',
  },
)
  .addOption(hostOption())
  .addOption(workerOption('distribution'))
  .option('--graphql <url>', 'the gateway’s GraphQL address', urlWith('http', 'https'), 'http://127.0.0.1:4350/graphql')
  .option('--cache-size <MiB>', 'the most that the cache may hold', wholeNumber(1, 2 ** 30), 10_240)
  .action((flags: ServeOptions & { graphql: string; worker: number; cacheSize: number }) =>
    serveAlone(flags, async (folder) => {
      const { createDistributor } = await import('#server/distributor/service.ts')
      return createDistributor({
        folder,
        graphqlUrl: flags.graphql,
        workerId: flags.worker,
        cacheBytes: flags.cacheSize * 1024 ** 2,
      })
    }),
  )

import { SetupError } from '#server/service/errors.ts'
import { chainOption, hostOption, serveAlone, serverCommand, workerOption, type ServeOptions } from './serve.ts'

export const storageCommand = serverCommand(
  'storage',
  'Run a storage node. It signs with the transactor key in STORAGE_KEY.',
  {
    port: 3333,
    data: 'data/storage',
    example: 'STORAGE_KEY=//Alice tributary storage --worker 0',
  },
)
  .addOption(hostOption())
  .addOption(chainOption())
  .addOption(workerOption('storage'))
  .action((flags: ServeOptions & { chain: string; worker: number }) =>
    serveAlone(flags, async (folder, lifetime) => {
      const [{ connectChain }, { keyFromEnvironment }, { createStorageNode }] = await Promise.all([
        import('#server/service/chain.ts'),
        import('#server/service/keys.ts'),
        import('#server/storage/service.ts'),
      ])
      const key = keyFromEnvironment('STORAGE_KEY')
      if (!key) throw new SetupError('Set STORAGE_KEY to the secret of the bucket’s transactor account.')
      return createStorageNode(folder, {
        chain: lifetime.own(await connectChain(flags.chain)),
        workerId: BigInt(flags.worker),
        key,
      })
    }),
  )

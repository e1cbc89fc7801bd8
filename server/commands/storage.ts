import type { Command } from 'commander'
import { SetupError } from '#server/service/errors.ts'
import { storageSettings } from '#server/storage/settings.ts'
import { keyFileOption } from './key-options.ts'
import { readNodeConfig, textKey, urlKey, withNodeOptions, type NodeFlags } from './node-config.ts'
import { chainOption, serveAlone, serverCommand, wholeNumber } from './serve.ts'

interface Flags extends NodeFlags {
  chain: string
  keyFile?: string
}

const bucketIds = (text: string): number[] => text.split(',').map((id) => wholeNumber(0, 2 ** 31 - 1)(id.trim()))

export const storageCommand = withNodeOptions(
  serverCommand('storage', 'Run a storage node. It signs with the transactor key in STORAGE_KEY.', {
    port: 3333,
    data: 'data/storage',
    example: 'STORAGE_KEY=//Alice tributary storage --worker 0',
  }),
  'storage',
)
  .addOption(chainOption())
  .addOption(keyFileOption('STORAGE_KEY'))
  .option('--buckets <ids>', 'keep only these of the worker’s buckets, such as 0,3', bucketIds)
  .option('--require-upload-token', 'take a file only from those who may add it to its bag')
  .action(async (_: unknown, command: Command) => {
    const keys = { chain: urlKey('ws'), keyFile: textKey }
    const config = await readNodeConfig<Flags, typeof storageSettings>(command, keys, storageSettings)
    if (!config) return
    const { flags, settings } = config
    await serveAlone(flags, async (folder, lifetime) => {
      const [{ connectChain }, { loadKey }, { createStorageNode }] = await Promise.all([
        import('#server/service/chain.ts'),
        import('#server/service/keys.ts'),
        import('#server/storage/service.ts'),
      ])
      const key = await loadKey('STORAGE_KEY', flags.keyFile)
      if (!key) throw new SetupError('Set STORAGE_KEY to the secret of the bucket’s transactor account.')
      const operator = { chain: lifetime.own(await connectChain(flags.chain)), workerId: BigInt(flags.worker), key }
      return createStorageNode(folder, operator, { graphqlUrl: flags.graphql, settings })
    })
  })

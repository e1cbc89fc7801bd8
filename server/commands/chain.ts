import { Option, type Command } from 'commander'
import type { SpecVersion } from '#server/chain/spec.ts'
import { isLoopback, type Service } from '#server/service/listen.ts'
import { readChainFiles, withChainOptions, type ChainFlags } from './chain-options.ts'
import { hostOption, serveAlone, serverCommand, type ServeOptions } from './serve.ts'

interface Flags extends ServeOptions, ChainFlags {
  empty?: true
  instant?: true
  devRpc?: true
  spec?: string
}

async function createService(folder: string, flags: Flags): Promise<Service> {
  const { constants, genesis } = await readChainFiles(flags)
  const [{ createChainService }, { developmentGenesis, EMPTY_GENESIS }] = await Promise.all([
    import('#server/chain/service.ts'),
    import('#server/chain/presets.ts'),
  ])
  const chosen = flags.empty ? EMPTY_GENESIS : genesis
  return createChainService({
    folder,
    constants,
    // Deriving the well-known keys is slow, and only a new chain needs them.
    genesis: chosen ?? developmentGenesis,
    requireGenesis: chosen !== undefined,
    specVersion: flags.spec ? (Number(flags.spec) as SpecVersion) : flags.empty && 2002,
    rhythm: flags.instant ? 'instant' : flags.live ? 'live' : 'default',
    devRpc: flags.devRpc,
  })
}

export const chainCommand = withChainOptions(
  serverCommand('chain', 'Run the local chain alone. It has no consensus, and is for trying and testing.', {
    port: 9944,
    data: 'data/chain',
    example: 'tributary chain --port 9944 --genesis leads.json',
  }),
)
  .addOption(hostOption())
  .addOption(
    new Option('--empty', 'begin as the runtime’s development build does: spec 2002, no accounts, no leads').conflicts(
      'genesis',
    ),
  )
  .addOption(
    new Option(
      '--spec <version>',
      'the runtime version of a new chain, which decides its call indexes (default: 2004, or 2002 with --empty)',
    ).choices(['2002', '2004']),
  )
  .addOption(new Option('--instant', 'make a block for each transaction, and none in between').conflicts('live'))
  .option('--dev-rpc', 'offer dev_setStorage and dev_newBlock, with which any client can rewrite the state')
  .action((flags: Flags, command: Command) => {
    const usesPublicKeys = !flags.empty && !flags.genesis
    if (!isLoopback(flags.host) && (usesPublicKeys || flags.devRpc)) {
      command.error(
        'Anyone could take over this chain. To listen beyond loopback, give it a --genesis of your own and leave out --dev-rpc.',
      )
    }
    return serveAlone(flags, (folder) => createService(folder, flags), 'ws')
  })

import { dirname } from 'node:path'
import { DEFAULT_SETTINGS } from '#server/gateway/settings.ts'
import { readManifest } from '#server/local/manifest.ts'
import { SetupError } from '#server/service/errors.ts'
import { chainOption, hostOption, serveAlone, serverCommand, urlWith, type ServeOptions } from './serve.ts'

interface Flags extends ServeOptions {
  chain: string
  appName: string
  allowOrigin?: string[]
}

const addOrigin = (text: string, origins: string[] = []): string[] => [
  ...origins,
  new URL(urlWith('http', 'https')(text)).origin,
]

export const gatewayCommand = serverCommand(
  'gateway',
  'Run the indexer, GraphQL and the auth API. With a key in FAUCET_KEY, also a faucet.',
  {
    port: 4350,
    data: 'data/gateway',
    example: 'FAUCET_KEY=//Bob tributary gateway --chain ws://127.0.0.1:9944',
  },
)
  .addOption(hostOption())
  .addOption(chainOption())
  .option('--app-name <name>', 'the name that signed requests must carry', DEFAULT_SETTINGS.appName)
  .option('--allow-origin <url>', 'another origin whose pages may sign in; can be repeated', addOrigin)
  .action((flags: Flags) =>
    serveAlone(flags, async (folder, lifetime) => {
      if ((await readManifest(dirname(folder)))?.hasDemo) {
        throw new SetupError(
          `${folder} belongs to a demo network, whose passwords are public. Run it with “tributary start”, or choose another with --data.`,
        )
      }
      const [{ connectChain }, { keyFromEnvironment }, { openDatabase }, { createGateway }] = await Promise.all([
        import('#server/service/chain.ts'),
        import('#server/service/keys.ts'),
        import('#server/gateway/db/open.ts'),
        import('#server/gateway/service.ts'),
      ])
      const faucetKey = keyFromEnvironment('FAUCET_KEY')
      const chain = lifetime.own(await connectChain(flags.chain))
      const db = await openDatabase(folder)
      lifetime.own({ close: () => db.destroy() })
      return createGateway({
        db,
        chain,
        faucetKey,
        settings: { ...DEFAULT_SETTINGS, appName: flags.appName, allowedOrigins: flags.allowOrigin ?? [] },
      })
    }),
  )

import { dirname, join } from 'node:path'
import { Option } from 'commander'
import { toHex } from '#protocol/bytes.ts'
import { databaseUrl } from '#server/gateway/db/database-url.ts'
import type { GatewayOptions } from '#server/gateway/service.ts'
import { DEFAULT_SETTINGS, type GatewaySettings } from '#server/gateway/settings.ts'
import { readManifest } from '#server/local/manifest.ts'
import { SetupError } from '#server/service/errors.ts'
import { configOption, SECRETS_HELP, whereMailGoes, whereOperatorSecretIs } from './gateway-options.ts'
import {
  chainOption,
  hostOption,
  serve,
  serveAlone,
  serverCommand,
  urlWith,
  userPath,
  type ServeOptions,
} from './serve.ts'

interface Flags extends ServeOptions {
  chain: string
  config?: string
  role: GatewayOptions['role']
  check?: true
  appName?: string
  allowOrigin?: string[]
}

const addOrigin = (text: string, origins: string[] = []): string[] => [
  ...origins,
  new URL(urlWith('http', 'https')(text)).origin,
]

/** Flags win over the file. */
async function settingsOf({ config, role, data, appName, allowOrigin }: Flags): Promise<GatewaySettings> {
  const { readSettings } = await import('#server/gateway/read-settings.ts')
  if (!databaseUrl() && role !== 'all')
    throw new SetupError(
      `--role ${role} needs PostgreSQL, in DATABASE_URL: only one process can open the embedded database.`,
    )
  const changes = await readSettings(config, DEFAULT_SETTINGS)
  if (changes.smtpUrl && !changes.appUrl)
    throw new SetupError('SMTP_URL is set, so the --config file must give appUrl: links in e-mail lead there.')
  return {
    ...DEFAULT_SETTINGS,
    ...changes,
    outbox: join(userPath(data), 'outbox'),
    operatorSecretFile: join(userPath(data), 'operator-secret'),
    ...(appName && { appName }),
    ...(allowOrigin && { allowedOrigins: allowOrigin }),
  }
}

const check = (flags: Flags): Promise<void> =>
  serve(async () => {
    const { toSettingsFile } = await import('#server/gateway/settings-file.ts')
    console.log(JSON.stringify(toSettingsFile(await settingsOf(flags)), null, 2))
  })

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
  .addOption(configOption())
  .addOption(
    new Option('--role <role>', 'on PostgreSQL, run only the APIs or only the indexer')
      .choices(['all', 'api', 'indexer'])
      .default('all'),
  )
  .option('--check', 'check the settings, print them without secrets, and end')
  .option('--app-name <name>', `the name that signed requests must carry (default: "${DEFAULT_SETTINGS.appName}")`)
  .option('--allow-origin <url>', 'another origin whose pages may sign in; can be repeated', addOrigin)
  .addHelpText('after', SECRETS_HELP)
  .addHelpText(
    'after',
    '  APP_KEY            the secret that signs new channels and videos as your app’s; see docs/graphql.md',
  )
  .action((flags: Flags) => {
    if (flags.check) return check(flags)
    return serveAlone({ ...flags, isShared: Boolean(process.env.DATABASE_URL?.trim()) }, async (folder, lifetime) => {
      const settings = await settingsOf(flags)
      if ((await readManifest(dirname(folder)))?.hasDemo) {
        throw new SetupError(
          `${folder} belongs to a demo network, whose passwords are public. Run it with “tributary start”, or choose another with --data.`,
        )
      }
      const [{ connectChain }, { appKeyFromEnvironment, keyFromEnvironment }, { openDatabase }, { createGateway }] =
        await Promise.all([
          import('#server/service/chain.ts'),
          import('#server/service/keys.ts'),
          import('#server/gateway/db/open.ts'),
          import('#server/gateway/service.ts'),
        ])
      const faucetKey = keyFromEnvironment('FAUCET_KEY')
      const chain = lifetime.own(await connectChain(flags.chain))
      const db = lifetime.own(await openDatabase(databaseUrl() ?? folder))
      console.log(whereMailGoes(settings))
      const appKey = appKeyFromEnvironment()
      if (appKey) console.log(`The app’s public key is ${toHex(appKey.publicKey)}`)
      const gateway = await createGateway({
        db,
        chain,
        faucetKey,
        appKey,
        settings,
        role: flags.role,
        tell: console.log,
      })
      if (flags.role !== 'indexer') console.log(whereOperatorSecretIs(settings))
      return gateway
    })
  })

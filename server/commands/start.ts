import { Option } from 'commander'
import type { DemoAccount } from '#protocol/config.ts'
import { databaseUrl } from '#server/gateway/db/database-url.ts'
import type { GatewaySettings } from '#server/gateway/settings.ts'
import { readManifest } from '#server/local/manifest.ts'
import type { NetworkOptions } from '#server/local/network.ts'
import type { Site, SiteOptions } from '#server/local/site.ts'
import { SetupError } from '#server/service/errors.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { readChainFiles, withChainOptions, type ChainFlags } from './chain-options.ts'
import { configOption, SECRETS_HELP, whereMailGoes, whereOperatorSecretIs } from './gateway-options.ts'
import { serve, serverCommand, urlWith, wholeNumber, type ServeOptions } from './serve.ts'

function signInTable(accounts: DemoAccount[]): string {
  const width = (column: keyof DemoAccount): number => Math.max(...accounts.map((account) => account[column].length))
  const rows = accounts.map(
    ({ role, email, password }) => `  ${role.padEnd(width('role'))}  ${email.padEnd(width('email'))}  ${password}`,
  )
  return ['Demo sign-ins:', ...rows, ''].join('\n')
}

interface Flags extends ServeOptions, ChainFlags {
  demo: boolean
  config?: string
  chain?: string
  setUp?: true
  storageWorker: number
  distributionWorker: number
}

const siteOptions = (flags: Flags): SiteOptions => ({
  port: flags.port,
  folder: flags.data,
  databaseUrl: databaseUrl(),
  onProgress: (step) => console.log(`${step}…`),
})

async function settingsOf({ config }: Flags, base: GatewaySettings): Promise<Partial<GatewaySettings>> {
  return (await import('#server/gateway/read-settings.ts')).readSettings(config, base)
}

async function startOwn(lifetime: Lifetime, flags: Flags): Promise<Site> {
  const files = await readChainFiles(flags)
  const { LOCAL_SETTINGS, startNetwork } = await import('#server/local/network.ts')
  const changes = await settingsOf(flags, LOCAL_SETTINGS)
  const options: NetworkOptions = {
    ...files,
    ...siteOptions(flags),
    chainUrl: flags.chain,
    rhythm: flags.live ? 'live' : 'default',
    demo: flags.demo && !files.genesis,
  }
  // The demo's members sign up as anyone does, so they come before a captcha or a limit could stop them.
  if (flags.config && options.demo && !(await readManifest(flags.data))?.isComplete) {
    const firstStart = lifetime.own(new Lifetime())
    await startNetwork(firstStart, { ...options, settings: { appName: changes.appName ?? LOCAL_SETTINGS.appName } })
    await firstStart.close()
  }
  return startNetwork(lifetime, { ...options, settings: changes })
}

async function join(lifetime: Lifetime, flags: Flags, chainUrl: string): Promise<Site> {
  const { outsideSettings, startOutside } = await import('#server/local/outside.ts')
  const settings = await settingsOf(flags, outsideSettings(chainUrl))
  const site = await startOutside(lifetime, { ...flags, ...siteOptions(flags), chainUrl, settings })
  console.log(site.config.faucetUrl ? 'The faucet pays from FAUCET_KEY' : 'No FAUCET_KEY is set, so there is no faucet')
  console.log(
    process.env.STORAGE_KEY?.trim()
      ? `Storage worker ${flags.storageWorker}’s node is at ${site.origin}/storage/`
      : 'No STORAGE_KEY is set, so there is no storage node',
  )
  console.log(`Distribution worker ${flags.distributionWorker}’s node is at ${site.origin}/distributor/`)
  return site
}

const workerOption = (group: string): Option =>
  new Option(`--${group}-worker <id>`, `with --chain, the ${group} worker whose node this runs`)
    .argParser(wholeNumber(0, 2 ** 31 - 1))
    .default(0)
    .conflicts('setUp')

export const startCommand = withChainOptions(
  serverCommand(
    'start',
    'Run the app with a local chain, a gateway, two storage nodes and a distributor, on localhost.',
    {
      port: 3000,
      data: 'data/network',
      example: 'tributary start --port 8080 --data ~/my-network',
    },
  ),
)
  .option('--no-demo', 'begin a new network without the demo community; --genesis implies this')
  .addOption(configOption())
  .addOption(
    new Option('--chain <url>', 'use the chain at this WebSocket address instead of a local one')
      .argParser(urlWith('ws', 'wss'))
      .conflicts(['live', 'constants', 'genesis']),
  )
  .option('--set-up', 'with --chain, give an unused development chain leads, buckets and the demo')
  .addOption(workerOption('storage'))
  .addOption(workerOption('distribution'))
  .addHelpText('after', SECRETS_HELP)
  .addHelpText('after', '\nWith --chain alone, FAUCET_KEY adds a faucet and STORAGE_KEY a storage node.')
  .action((flags: Flags) =>
    serve(async (lifetime) => {
      const { chain, setUp } = flags
      if (setUp && !chain) throw new SetupError('--set-up needs --chain. A local chain is set up by itself.')
      const { origin, config, settings } = await (chain && !setUp
        ? join(lifetime, flags, chain)
        : startOwn(lifetime, flags))
      console.log(whereMailGoes(settings))
      console.log(whereOperatorSecretIs(settings))
      console.log(`${config.demoAccounts ? `\n${signInTable(config.demoAccounts)}\n` : ''}Ready: ${origin}`)
    }),
  )

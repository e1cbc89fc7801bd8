import type { DemoAccount } from '#protocol/config.ts'
import { databaseUrl } from '#server/gateway/db/database-url.ts'
import { readManifest } from '#server/local/manifest.ts'
import type { NetworkOptions } from '#server/local/network.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { readChainFiles, withChainOptions, type ChainFlags } from './chain-options.ts'
import { configOption, SECRETS_HELP, whereMailGoes, whereOperatorSecretIs } from './gateway-options.ts'
import { serve, serverCommand, type ServeOptions } from './serve.ts'

function signInTable(accounts: DemoAccount[]): string {
  const width = (column: keyof DemoAccount): number => Math.max(...accounts.map((account) => account[column].length))
  const rows = accounts.map(
    ({ role, email, password }) => `  ${role.padEnd(width('role'))}  ${email.padEnd(width('email'))}  ${password}`,
  )
  return ['Demo sign-ins:', ...rows, ''].join('\n')
}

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
  .addHelpText('after', SECRETS_HELP)
  .action((flags: ServeOptions & ChainFlags & { demo: boolean; config?: string }) =>
    serve(async (lifetime) => {
      const files = await readChainFiles(flags)
      const [{ LOCAL_SETTINGS, startNetwork }, { readSettings }] = await Promise.all([
        import('#server/local/network.ts'),
        import('#server/gateway/read-settings.ts'),
      ])
      const changes = await readSettings(flags.config, LOCAL_SETTINGS)
      const options: NetworkOptions = {
        ...files,
        port: flags.port,
        folder: flags.data,
        databaseUrl: databaseUrl(),
        rhythm: flags.live ? 'live' : 'default',
        demo: flags.demo && !files.genesis,
        onProgress: (step) => console.log(`${step}…`),
      }
      // The demo's members sign up as anyone does, so they come before a captcha or a limit could stop them.
      if (flags.config && options.demo && !(await readManifest(flags.data))?.isComplete) {
        const firstStart = lifetime.own(new Lifetime())
        await startNetwork(firstStart, { ...options, settings: { appName: changes.appName ?? LOCAL_SETTINGS.appName } })
        await firstStart.close()
      }
      const { origin, config, settings } = await startNetwork(lifetime, { ...options, settings: changes })
      console.log(whereMailGoes(settings))
      console.log(whereOperatorSecretIs(settings))
      console.log(`${config.demoAccounts ? `\n${signInTable(config.demoAccounts)}\n` : ''}Ready: ${origin}`)
    }),
  )

import type { DemoAccount } from '#protocol/config.ts'
import { readChainFiles, withChainOptions, type ChainFlags } from './chain-options.ts'
import { serve, serverCommand, type ServeOptions } from './serve.ts'

function signInTable(accounts: DemoAccount[]): string {
  const width = (column: keyof DemoAccount): number => Math.max(...accounts.map((account) => account[column].length))
  const rows = accounts.map(
    ({ role, email, password }) => `  ${role.padEnd(width('role'))}  ${email.padEnd(width('email'))}  ${password}`,
  )
  return ['Demo sign-ins:', ...rows, ''].join('\n')
}

export const startCommand = withChainOptions(
  serverCommand('start', 'Run the app with a local chain, a gateway, a storage node and a distributor, on localhost.', {
    port: 3000,
    data: 'data/network',
    example: 'tributary start --port 8080 --data ~/my-network',
  }),
)
  .option('--no-demo', 'begin a new network without the demo community; --genesis implies this')
  .action((flags: ServeOptions & ChainFlags & { demo: boolean }) =>
    serve(async (lifetime) => {
      const files = await readChainFiles(flags)
      const { startNetwork } = await import('#server/local/network.ts')
      const { origin, config } = await startNetwork(lifetime, {
        ...files,
        port: flags.port,
        folder: flags.data,
        rhythm: flags.live ? 'live' : 'default',
        demo: flags.demo && !files.genesis,
        onProgress: (step) => console.log(`${step}…`),
      })
      console.log(`${config.demoAccounts ? `\n${signInTable(config.demoAccounts)}\n` : ''}Ready: ${origin}`)
    }),
  )

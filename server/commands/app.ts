import { Command } from 'commander'
import { listen } from '#server/service/listen.ts'
import { DRAIN_MS, hostOption, runOnce, serve, urlWith, userPath, wholeNumber } from './serve.ts'

interface Flags {
  host: string
  port: number
  config: string
  url?: string
  graphql?: string
  check?: true
}

export const appCommand = new Command('app')
  .description('Serve the app’s files, with its config.json, link previews, feeds and sitemap.')
  .requiredOption('--config <file>', 'the app’s config.json; see docs/running.md', userPath)
  .option('--url <url>', 'where people open the app; previews and feeds link there', urlWith('http', 'https'))
  .option(
    '--graphql <url>',
    'where to read previews and feeds, if not at the APIs in config.json',
    urlWith('http', 'https'),
  )
  .option('--port <number>', 'the port to listen on; 0 takes any free one', wholeNumber(0, 65_535), 3000)
  .addOption(hostOption())
  .option('--check', 'check the file, print it as the app will read it, and end')
  .addHelpText(
    'after',
    '\nExample:\n  tributary app --config config.json --url https://tube.example.org --graphql http://127.0.0.1:4350/graphql',
  )
  .action(async ({ host, port, config, url, graphql, check }: Flags, command: Command) => {
    const { readAppConfig } = await import('#server/local/app-config.ts')
    if (check) return runOnce(async () => console.log(JSON.stringify(await readAppConfig(config), null, 2)))
    const { origin } = new URL(url ?? command.error('Say where people open the app, with --url.'))
    await serve(async (lifetime) => {
      const { createAppServer } = await import('#server/local/app-server.ts')
      const app = lifetime.own(await createAppServer(await readAppConfig(config), origin, { graphql }))
      const listener = lifetime.own(await listen(host, port))
      listener.mount('', app)
      lifetime.own({ close: () => listener.drain(DRAIN_MS) })
      console.log(`Ready: ${listener.origin}`)
    })
  })

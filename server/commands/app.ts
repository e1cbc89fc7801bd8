import { Command } from 'commander'
import { listen } from '#server/service/listen.ts'
import { DRAIN_MS, hostOption, serve, urlWith, userPath, wholeNumber } from './serve.ts'

interface Flags {
  host: string
  port: number
  config: string
  url: string
  graphql?: string
}

export const appCommand = new Command('app')
  .description('Serve the app’s files, with its config.json, link previews, feeds and sitemap.')
  .requiredOption('--config <file>', 'the app’s config.json; see docs/running.md', userPath)
  .requiredOption('--url <url>', 'where people open the app; previews and feeds link there', urlWith('http', 'https'))
  .option(
    '--graphql <url>',
    'where to read previews and feeds, if not at the APIs in config.json',
    urlWith('http', 'https'),
  )
  .option('--port <number>', 'the port to listen on; 0 takes any free one', wholeNumber(0, 65_535), 3000)
  .addOption(hostOption())
  .addHelpText(
    'after',
    '\nExample:\n  tributary app --config config.json --url https://tube.example.org --graphql http://127.0.0.1:4350/graphql',
  )
  .action(({ host, port, config, url, graphql }: Flags) =>
    serve(async (lifetime) => {
      const [{ readAppConfig }, { createAppServer }] = await Promise.all([
        import('#server/local/app-config.ts'),
        import('#server/local/app-server.ts'),
      ])
      const app = lifetime.own(await createAppServer(await readAppConfig(config), new URL(url).origin, { graphql }))
      const listener = lifetime.own(await listen(host, port))
      listener.mount('', app)
      lifetime.own({ close: () => listener.drain(DRAIN_MS) })
      console.log(`Ready: ${listener.origin}`)
    }),
  )

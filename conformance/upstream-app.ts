/** The static build with a `config.json`, in a browser, on stand-ins for Orion and the query node. */
import { dirname, join } from 'node:path'
import fastifyStatic from '@fastify/static'
import { chromium } from '@playwright/test'
import { SIGN_INS } from '#mocks/demo/people.ts'
import type { AppConfig, DemoAccount } from '#protocol/config.ts'
import { createApp, toService } from '#server/service/http.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { listen, type Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { findChromium } from '../scripts/chromium.js'
import { addressBook, appRoutes } from './app-routes.ts'
import { startWalker, type Walker } from './app-walk.ts'
import { commentAndReply, joinAndPublish } from './app-writes.ts'
import { addAuthApi, createUpstream, ORION, QUERY_NODE } from './upstream-server.ts'

/** These must work without a gateway. Any other route may say that it is absent. */
const ESSENTIAL = `/ /video/:id /embed/:id /category/:id /member/:handle /search /signup /settings /studio
  /studio/upload /forum /forum/category/:id /forum/thread/:id /hiring /hiring/opening/:id /network`.split(/\s+/)

/** A role sees more than a member only on these routes. */
const DESKS: [DemoAccount | undefined, RegExp][] = [
  [SIGN_INS.contentLead, /^\/(curation|directory|hiring\/(group|opening|roles)|video|channel)/],
  [SIGN_INS.forumLead, /^\/(curation|forum)/],
]

/** Pictures and playback are the browser tests' business, and would take most of the time here. */
const LEAN = ['--blink-settings=imagesEnabled=false', '--autoplay-policy=user-gesture-required']

/** What any web server does: the files, `config.json`, and `index.html` for every other path. */
async function staticSite(config: AppConfig): Promise<Service> {
  const app = createApp(loggerFor('conformance'))
  await app.register(fastifyStatic, { root: join(PACKAGE_ROOT, 'dist/app'), maxAge: '1h' })
  app.get('/config.json', () => config)
  app.setNotFoundHandler((_, reply) => reply.sendFile('index.html'))
  return toService(app)
}

/** Takes the path of Orion's schema. The query node's, and the description of Orion's auth API, lie beside it. */
export async function checkAppOnUpstreams(orionPath: string): Promise<string[]> {
  const [lifetime, problems, folder] = [new Lifetime(), new Set<string>(), dirname(orionPath)]
  async function serve(service: Service): Promise<string> {
    const listener = lifetime.own(await listen('localhost', 0))
    listener.mount('', lifetime.own(service))
    return listener.origin
  }

  try {
    const network = await launchUntilReady(['start', '--port', '0', '--data', scratchFolder()])
    lifetime.own({ close: network.stop })
    const surroundings = { gatewayUrl: `${network.url}/gateway`, problems }
    const graphqlUrl = `${surroundings.gatewayUrl}/graphql`
    const orion = await createUpstream(ORION, orionPath, surroundings, (app) =>
      addAuthApi(app, join(folder, 'orion-auth.openapi.yml'), surroundings),
    )
    const queryNode = await createUpstream(QUERY_NODE, join(folder, 'query-node.graphql'), surroundings)
    const orionOrigin = await serve(orion)
    const origin = await serve(
      await staticSite({
        appName: 'Tributary',
        chainUrl: `${network.url}/chain`,
        contentApi: `${orionOrigin}/graphql`,
        authApi: `${orionOrigin}/api/v1`,
        governanceApi: `${await serve(queryNode)}/graphql`,
        faucetUrl: `${surroundings.gatewayUrl}/faucet/register`,
      }),
    )

    const browser = lifetime.own(await chromium.launch({ executablePath: findChromium(), args: LEAN }))
    const [routes, at] = [appRoutes(), await addressBook(graphqlUrl)]
    async function walkAs(account: DemoAccount | undefined, among = /./): Promise<Walker> {
      const walker = await startWalker(browser, origin, account ?? null, problems)
      const absent = await walker.walk(routes.filter((route) => among.test(route)).flatMap(at))
      for (const address of ESSENTIAL.flatMap(at)) if (absent.includes(address)) problems.add(`${address} is absent`)
      return walker
    }

    for (const route of ESSENTIAL) if (!routes.includes(route)) problems.add(`The route ${route} was not found`)
    await Promise.all([
      walkAs(undefined).then(joinAndPublish),
      walkAs(SIGN_INS.creator).then((member) => commentAndReply(member, at, { orion, queryNode, graphqlUrl })),
      ...DESKS.map(async (desk) => (await walkAs(...desk)).page.close()),
    ])
  } catch (error) {
    problems.add(`It could not be finished: ${(error as Error).message}`)
  } finally {
    await lifetime.close()
  }
  return [...problems]
}

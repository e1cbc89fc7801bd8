/** Two API processes and two indexers on one PostgreSQL, and the app's server in front of them. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createClient } from 'graphql-ws'
import { sql } from 'kysely'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { openDatabase } from '#server/gateway/db/open.ts'
import { waitForIndex, waitUntil } from '#server/service/graphql.ts'
import { Browser, lettersTo, signed, signUp, tokenIn } from '#server/testing/accounts.ts'
import { launch, launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { hasPostgres, newPostgresDatabase } from '#server/testing/postgres.ts'
import { startChain } from '#server/testing/services.ts'
import { snapshotOfIndex } from '#server/testing/snapshots.ts'
import { lifetime } from '#server/testing/started.ts'
import { startTraffic } from '#server/testing/traffic.ts'

describe.runIf(hasPostgres)(
  'several processes (skipped where PostgreSQL is not installed)',
  { timeout: 240_000 },
  () => {
    const data = scratchFolder()
    let chain, db, env, addBlocks, apis, indexers

    function saved(content: object) {
      const file = join(scratchFolder(), 'config.json')
      writeFileSync(file, JSON.stringify(content))
      return file
    }

    async function start(...args: string[]) {
      const process = await launchUntilReady([...args, '--port', '0'], env)
      lifetime.own({ close: () => process.stop('SIGKILL') })
      return process
    }

    const caughtUp = async (api) => waitForIndex(`${api.url}/graphql`, (await chain.finalised()).number)
    const isLeading = async ({ url }) =>
      /^tributary_indexer_leading\S* 1$/m.test(await (await fetch(`${url}/metrics`)).text())

    beforeAll(async () => {
      chain = await startChain()
      env = { DATABASE_URL: await newPostgresDatabase(), FAUCET_KEY: '//Ferdie' }
      const config = saved({ rateLimits: { 'GET /artifacts': { requests: 3 } }, faucetLimits: { perIp: { gifts: 3 } } })
      const gateway = (role) =>
        start('gateway', '--role', role, '--data', data, '--chain', chain.url, '--config', config)
      // All four find an empty database at once.
      const all = await Promise.all(['api', 'api', 'indexer', 'indexer'].map(gateway))
      ;[apis, indexers] = [all.slice(0, 2), all.slice(2)]
      db = lifetime.own(await openDatabase(env.DATABASE_URL))
      addBlocks = await startTraffic(chain)
    })

    test('share sessions, tokens, spent requests, limits and the faucet', async () => {
      const [a, b] = apis.map(({ url }) => new Browser(url))
      const { email, key } = await signUp(a)
      b.cookie = a.cookie
      expect(await b.account()).toMatchObject({ email })
      await a.post('/request-email-confirmation-token', { email })
      expect(
        (await b.post('/confirm-email', { token: tokenIn(lettersTo(join(data, 'outbox'), email).at(-1)) })).status,
      ).toBe(200)

      const statusesOf = async (answers) => (await Promise.all(answers)).map(({ status }) => status).sort()
      const login = signed(key, { action: 'login' })
      expect(await statusesOf([a, b].map((each) => each.post('/login', login)))).toEqual([200, 400])
      expect(await statusesOf([a, b, a, b].map((each) => each.get('/artifacts', { id: '1', email })))).toEqual([
        404, 404, 404, 429,
      ])
      expect(await statusesOf([a, b, a, b].map((each) => each.askFaucet()))).toEqual([200, 200, 429, 429])
    })

    test('tell subscribers what another process has indexed, also after the database has dropped them all', async () => {
      const client = createClient({ url: `${apis[1].url.replace('http', 'ws')}/graphql`, webSocketImpl: WebSocket })
      onTestFinished(() => client.dispose())
      const answers = client.iterate({ query: 'subscription { videos { id } }' })
      const next = async () => (await answers.next()).value.data.videos.length
      expect(await next()).toBe(0)
      await addBlocks(1)
      expect(await next()).toBe(1)

      await caughtUp(apis[1])
      await sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()`.execute(db)
      await addBlocks(1)
      expect(await next()).toBe(2)
    })

    test('go on when an indexer and an API process are killed, and index every block once', async () => {
      const leading = await waitUntil('one indexer to lead', async () => {
        const states = await Promise.all(indexers.map(isLeading))
        return states.includes(true) && states
      })
      expect(leading.toSorted()).toEqual([false, true])
      const [leader, standby] = leading[0] ? indexers : indexers.toReversed()
      expect((await fetch(`${standby.url}/graphql`)).status).toBe(404)

      await addBlocks(5, 3)
      await Promise.all([leader.stop('SIGKILL'), apis[0].stop('SIGKILL'), addBlocks(5)])
      await caughtUp(apis[1])
      expect(await isLeading(standby)).toBe(true)

      const broken = await snapshotOfIndex(db)
      expect(broken.Video).toHaveLength(22)
      expect(await launch(['reindex', '--chain', chain.url], env).exited).toMatchObject({ code: 0, stderr: '' })
      expect(await snapshotOfIndex(db)).toEqual(broken)
    })

    test('have the app’s files, previews and feeds served in front of them', async () => {
      const graphql = '/gateway/graphql'
      const config = {
        appName: 'Tube',
        chainUrl: 'wss://node.test',
        contentApi: graphql,
        governanceApi: graphql,
        authApi: '/gateway/api/v1',
      }
      const flags = ['--url', 'https://tube.test', '--graphql', `${apis[1].url}/graphql`]
      const [app, refused] = await Promise.all([
        start('app', '--config', saved(config), ...flags),
        launch(['app', '--config', saved({ ...config, smtpUrl: 'x' }), '--check']).exited,
      ])
      const get = async (path: string) => (await fetch(app.url + path)).text()
      expect(JSON.parse(await get('/config.json'))).toEqual(config)
      expect(await get('/forum/thread/1')).toContain('content="A thread"')
      expect(await get('/feeds/forum.xml')).toContain('https://tube.test/forum/thread/1')
      expect(JSON.parse(await get('/ready'))).toEqual({ isReady: true, checks: { content: true } })
      expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('"smtpUrl"') })
    })
  },
)

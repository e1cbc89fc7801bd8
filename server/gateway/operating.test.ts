/** What an operator and a subscriber see of one running gateway. */
import { once } from 'node:events'
import { createClient } from 'graphql-ws'
import { sql } from 'kysely'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import { newArtifacts, newEmail, newMember, Browser, signed } from '#server/testing/accounts.ts'
import { playable, startCommunity } from '#server/testing/content.ts'
import { prepareIndex } from './db/index-tables.ts'
import { DATABASE_FORMAT, migrate } from './db/migrations.ts'
import { entities } from './entities/entities.ts'
import { QUERY_LIMITS } from './graphql/limits.ts'
import { SOCKET_LIMITS } from './graphql/sockets.ts'
import { withDeadline } from './graphql/time-limit.ts'

const world = await startCommunity()
const { chain, gateway, visitor } = world
const { db } = gateway
const member = await world.member()
const video = await world.video(await world.channel(member), playable(), 2)
const socketUrl = `${gateway.url.replace('http', 'ws')}/graphql`

function connect(headers = {}) {
  class WithHeaders extends WebSocket {
    constructor(url, protocol) {
      super(url, protocol, { headers })
    }
  }
  const client = createClient({ url: socketUrl, webSocketImpl: WithHeaders, retryAttempts: 0 })
  onTestFinished(() => client.dispose())
  return (query: string) => {
    const answers = client.iterate({ query })
    return () =>
      answers.next().then(
        ({ value }) => value.errors?.[0].message ?? value.data,
        (errors) => errors[0].message,
      )
  }
}

describe('a subscription', () => {
  test('answers at once, and then only when its answer changes', async () => {
    const subscribe = connect()
    const comments = subscribe(`subscription { comments(where: { video: { id_eq: "${video.id}" } }) { text } }`)
    const height = subscribe('subscription { processorState { lastProcessedBlock } }')
    expect(await comments()).toEqual({ comments: [] })
    const { lastProcessedBlock } = (await height()).processorState

    await world.remark(member, { createVideoCategory: { name: 'Unrelated' } })
    expect(await height()).toEqual({ processorState: { lastProcessedBlock: lastProcessedBlock + 1 } })
    await world.comment(member, video, 'Hello')
    expect(await comments()).toEqual({ comments: [{ text: 'Hello' }] })
  })

  test('shows what its caller may see now, and a foreign page’s cookie counts for nothing', async () => {
    const query = `subscription { videoById(id: "${video.id}") { isCensored } }`
    const { cookie } = member.browser
    const [owner, foreign] = [connect({ cookie })(query), connect({ cookie, origin: 'https://other.test' })(query)]
    await Promise.all([owner(), foreign()])
    await world.setHidden(video, true)
    expect([await owner(), await foreign()]).toEqual([{ videoById: { isCensored: true } }, { videoById: null }])

    await member.browser.post('/logout')
    await world.remark(member, { createVideoCategory: { name: 'Another' } })
    expect(await owner()).toEqual({ videoById: null })
  })

  test('has the limits of a query, and some of its own', async () => {
    const subscribe = connect()
    expect(await subscribe('subscription { videos(limit: 1000) { comments(limit: 1000) { id } } }')()).toMatch(/costs/)
    expect(await subscribe(`{ ${'__typename '.repeat(5001)} }`)()).toMatch(/limit of 5000/)
    expect(await subscribe('subscription { nothing }')()).toMatch(/Cannot query field/)
    expect(await subscribe('mutation { clearWatchHistory }')()).toMatch(/over HTTP/)

    const busy = connect()
    const many = Array.from({ length: SOCKET_LIMITS.operationsOfSocket + 1 }, () =>
      busy('subscription { apps { id } }')(),
    )
    expect((await Promise.all(many)).filter((answer) => !answer.apps)).toEqual([expect.stringMatching(/at most 20/)])
  })

  test('is refused past an address’s share of sockets', async () => {
    const sockets = Array.from(
      { length: SOCKET_LIMITS.socketsOfCaller + 1 },
      () => new WebSocket(socketUrl, 'graphql-transport-ws'),
    )
    const outcomes = await Promise.all(sockets.map((socket) => once(socket, 'open').then(() => 'open', String)))
    for (const socket of sockets) socket.terminate()
    expect(outcomes).toContain('open')
    expect(outcomes).toContainEqual(expect.stringMatching(/429/))
  })
})

describe('time', () => {
  test('once it is up, a request begins no statement', async () => {
    const limited = withDeadline(db)
    await sql`select`.execute(limited)
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + QUERY_LIMITS.milliseconds + 1)
    const late = sql`select`.execute(limited).finally(() => clock.mockRestore())
    await expect(late).rejects.toThrow(/at most 5 seconds/)
  })

  test.runIf(db.engine.isShared)(
    'PostgreSQL ends a statement that takes too long, while others are served',
    async () => {
      await db.transaction().execute(async (tx) => {
        await sql`lock table app`.execute(tx)
        const stuck = world.refusal('{ apps { id } }')
        expect(await world.ask('{ videoCategories(limit: 1) { name } }')).toEqual({
          videoCategories: [{ name: 'Unrelated' }],
        })
        expect(await stuck).toMatch(/at most 5 seconds/)
      })
    },
  )
})

test('of many who sign up at once with one address, one gets it and the others are told why', async () => {
  const email = newEmail()
  const people = await Promise.all(
    Array.from({ length: 6 }, async () => {
      const browser = new Browser(gateway.url)
      await browser.post('/anonymous-auth')
      return { browser, ...(await newMember(browser)) }
    }),
  )
  const requests = people.map(({ key, memberId }) =>
    signed(key, { action: 'createAccount', email, memberId, encryptionArtifacts: newArtifacts() }),
  )
  const answers = await Promise.all(people.map(({ browser }, i) => browser.post('/account', requests[i])))
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409])
})

test('health, readiness and metrics tell how it is, and metrics are not for the public', async () => {
  const { browser } = visitor
  const { number } = await chain.finalised()
  expect((await browser.fetch('/health')).body).toMatchObject({ service: 'gateway' })
  await expect
    .poll(async () => (await browser.fetch('/ready')).body, { timeout: 10_000 })
    .toEqual({ isReady: true, checks: { database: true, chain: true, index: true } })

  const { body } = await browser.fetch('/metrics')
  expect(body).toContain(`tributary_index_height{service="gateway"} ${number}\n`)
  expect(body).toContain('tributary_indexer_leading{service="gateway"} 1\n')
  expect(body).toMatch(/^tributary_http_request_seconds_count\{.*route="\/graphql",status="200".*\} [1-9]/m)
  expect(body).toMatch(/^process_resident_memory_bytes \d/m)

  const statusWith = async (headers = {}) => (await browser.fetch('/metrics', { headers })).status
  expect(await statusWith({ 'x-forwarded-for': '192.0.2.1' })).toBe(403)
  vi.stubEnv('METRICS_TOKEN', 'token')
  onTestFinished(() => void vi.unstubAllEnvs())
  expect([await statusWith(), await statusWith({ authorization: 'Bearer token' })]).toEqual([403, 200])
})

test('a long answer is compressed for whoever accepts that', async () => {
  async function answerTo(query: string, accepted: string) {
    const response = await fetch(`${gateway.url}/graphql?query=${query}`, { headers: { 'accept-encoding': accepted } })
    return [response.headers.get('content-encoding'), await response.json()]
  }
  const long = '{ __schema { types { name } } }'
  const [encoding, answer] = await answerTo(long, 'br, gzip;q=0.5')
  expect(encoding).toBe('gzip')
  expect(answer.data.__schema.types).toContainEqual({ name: 'Video' })
  for (const accepted of ['identity', 'gzip;q=0, br']) expect(await answerTo(long, accepted)).toEqual([null, answer])
  expect(await answerTo('{ __typename }', 'gzip')).toEqual([null, { data: { __typename: 'Query' } }])
})

test('a browser gets GraphiQL, which needs no other site', async () => {
  const { body, headers } = await visitor.browser.fetch('/graphql', { headers: { accept: 'text/html' } })
  expect(body.slice(0, 500)).toContain('<title>Tributary GraphQL</title>')
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'self' /)
  const again = await visitor.browser.fetch('/graphql', {
    headers: { accept: 'text/html', 'if-none-match': headers.get('etag') },
  })
  expect(again.status).toBe(304)
})

test('an entity’s description reaches the schema and the database', async () => {
  const [name, { doc }] = Object.entries(entities.Video.fields).find(
    ([, field]) => field.doc && field.kind === 'scalar',
  )
  const { __type } = await world.ask('{ __type(name: "Video") { description fields { name description } } }')
  expect(__type.description).toBe(entities.Video.doc)
  expect(__type.fields).toContainEqual({ name, description: doc })
  const { rows } = await sql`select description from pg_description where objoid = 'video'::regclass`.execute(db)
  expect(rows).toEqual(expect.arrayContaining([{ description: entities.Video.doc }, { description: doc }]))
})

test('a database of another chain, a newer version or another program is refused, and left as it is', async () => {
  const state = () => db.selectFrom('indexState').selectAll().execute()
  const before = await state()
  await expect(prepareIndex(db, `0x${'1'.repeat(64)}`)).rejects.toThrow(/belongs to another chain/)

  await sql`insert into format values (${DATABASE_FORMAT + 1})`.execute(db)
  await expect(migrate(db)).rejects.toThrow(/written by a newer Tributary/)
  await sql`alter table format rename to theirs`.execute(db)
  await expect(migrate(db)).rejects.toThrow(/tables that are not Tributary’s/)
  expect(await state()).toEqual(before)
})

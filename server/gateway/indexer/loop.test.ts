/** The indexer on a chain that upgrades, goes away, or is not the one it knew. */
import { expect, onTestFinished, test, vi } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { pallets } from '#protocol/chain/runtime.ts'
import { MemberRemarked } from '#protocol/metadata/remarks.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { startRelay } from '#server/testing/relay.ts'
import { sampleOf } from '#server/testing/samples.ts'
import { startChain, startGateway } from '#server/testing/services.ts'
import { lifetime } from '#server/testing/started.ts'
import { restartIndex } from '../transfer/reindex.ts'
import { advance, CursorMoved, ensureSameHistory, readCursor } from './cursor.ts'
import { applyBlock, isHandled } from './indexer.ts'
import { trackProgress } from './progress.ts'

const chain = await startChain()
const alice = keyFromUri('//Alice')

async function addCategory(name: string) {
  const msg = MemberRemarked.encode({ createVideoCategory: { name } })
  return (await chain.send(call('members.memberRemark', { memberId: 0n, msg, payment: null }), alice)).block.number
}

for (const name of ['Old 1', 'Old 2']) await addCategory(name)
const upgrade = await addCategory('In the block that upgrades')
for (const name of ['New 1', 'New 2', 'New 3']) await addCategory(name)

// Before the upgrade, the pallet at the place of `members` has a name that we do not serve. The bytes are the same,
// so the categories in the index show which metadata each block was read with.
const relay = lifetime.own(await startRelay(chain.url))
const early = await chain.rpc<string[]>(
  'chain_getBlockHash',
  Array.from({ length: upgrade }, (_, i) => i),
)
const [metadata, version] = [
  await chain.rpc<string>('state_getMetadata'),
  await chain.rpc<object>('state_getRuntimeVersion'),
]
const named = (pallet: string) => `1c${textToHex(pallet).slice(2)}`
relay.intercept = ({ method, params }) => {
  if (!early.includes(params.at(-1))) return
  if (method === 'state_getMetadata') return { result: metadata.replaceAll(named('Members'), named('Bounty2')) }
  if (method.endsWith('getRuntimeVersion')) return { result: { ...version, specVersion: 2003, apis: [] } }
}

const gateway = await startGateway({ ...lifetime.own(await connectChain(relay.url)), url: relay.url })
const { db } = gateway
const categories = async () => {
  await waitForIndex(`${gateway.url}/graphql`, (await chain.finalised()).number)
  return (await gateway.query('{ videoCategories { name } }')).data.videoCategories.map(({ name }) => name)
}

test('reads each block with the runtime that ran it, and skips a pallet that it does not serve', async () => {
  expect(await categories()).toEqual(['New 1', 'New 2', 'New 3'])
})

test('is not ready while the chain is away, and then goes on where it was', async () => {
  relay.cut()
  await addCategory('Meanwhile')
  const ready = await fetch(`${gateway.url}/ready`)
  expect([ready.status, (await ready.json()).checks]).toEqual([
    503,
    expect.objectContaining({ chain: false, database: true }),
  ])
  relay.isDown = false
  expect((await categories()).slice(2)).toEqual(['New 3', 'Meanwhile'])
})

test('passes many blocks and skipped heights, and starts over at once when the index is emptied', async () => {
  await chain.rpc('dev_newBlock', { count: 250 })
  await chain.rpc('dev_newBlock', { unsafeBlockHeight: 5000 })
  await addCategory('Far on')
  const before = await categories()
  await restartIndex(db)
  expect(await categories()).toEqual(before)
  expect(before.at(-1)).toBe('Far on')
})

test('writes nothing from a cursor that has moved, and refuses a chain with another past', async () => {
  const cursor = await readCursor(db)
  const block = { number: cursor.height, hash: cursor.blockHash, time: new Date(), events: [] }
  await expect(advance(db, { ...cursor, height: cursor.height - 1 }, [block])).rejects.toThrow(CursorMoved)
  await ensureSameHistory(chain, cursor)
  await expect(ensureSameHistory(chain, { ...cursor, height: 1 })).rejects.toThrow(/belongs to another chain/)
})

test('tells how far it is and how long is left, but only while it is behind', () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const news: string[] = []
  const report = trackProgress((sentence) => news.push(sentence))
  for (const [seconds, height, head] of [
    [0, 7, 7],
    [1, 1000, 100_000],
    [2, 2000, 100_000],
    [11, 4000, 100_000],
    [99, 100_000, 100_000],
    [105, 100_001, 100_001],
  ]) {
    vi.setSystemTime(seconds * 1000)
    report(height, head)
  }
  expect(news).toEqual([
    'Indexed block 4,000 of 100,000 (4%), about 6 minutes left',
    'The index has caught up, at block 100,000',
  ])
})

test('copes with every event that it handles, when that is about things it has never seen', async () => {
  const events = Object.entries(pallets).flatMap(([pallet, { events }]) =>
    Object.entries(events).map(([name, [, fields]]) => ({ name: `${pallet}.${name}`, fields })),
  )
  const handled = events.filter(({ name }) => isHandled(name) && !/^(?!forum|content)\w+WorkingGroup/.test(name))
  expect(handled.length).toBeGreaterThan(100)
  const failures = []
  for (const [position, { name, fields }] of handled.entries()) {
    for (const isFull of [false, true]) {
      const data = sampleOf({ kind: 'struct', name, fields }, isFull)
      const block = {
        number: 9000 + position,
        time: new Date(),
        events: [{ name, data, index: Number(isFull) }],
        extrinsics: [],
      }
      await applyBlock(db, block).catch((error) => failures.push(`${name}: ${error.message}`))
    }
  }
  expect(failures).toEqual([])
})

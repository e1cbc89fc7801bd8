import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { openNode } from './testing/open-node.ts'
import { signerFor } from './testing/sign.ts'

const alice = keyFromUri('//Alice')

beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] }))
afterEach(() => void vi.useRealTimers())

const nextTurn = () => new Promise(setImmediate)

function start(rhythm) {
  const node = openNode({ rhythm })
  const sign = signerFor(node.head.hash)
  onTestFinished(() => node.close())
  return {
    node,
    heights: () => [node.head.header.number, node.finalised.header.number],
    /** Returns the statuses as they come. */
    send(remark = '0x') {
      const statuses = []
      const bytes = sign(call('system.remark', { remark }), alice, node.nextNonce(alice.address))
      node.submit(bytes, (status) => statuses.push(typeof status === 'string' ? status : Object.keys(status)[0]))
      return statuses
    },
  }
}

test('by default a transaction is sealed at once, and time passes in empty blocks', async () => {
  const { send, heights } = start('default')
  const statuses = send()
  await nextTurn()
  expect([statuses, heights()]).toEqual([
    ['ready', 'inBlock', 'finalized'],
    [1, 1],
  ])
  vi.advanceTimersByTime(2 * BLOCK_MS)
  expect(heights()).toEqual([3, 3])
})

test('an instant chain makes no block by itself', () => {
  const { heights } = start('instant')
  vi.advanceTimersByTime(10 * BLOCK_MS)
  expect(heights()).toEqual([0, 0])
})

test('under the live rhythm transactions wait for their block, which is final two blocks later', async () => {
  const { node, send, heights } = start('live')
  const [statuses] = [send(), send()]
  await nextTurn()
  expect([statuses, node.nextNonce(alice.address), heights()]).toEqual([['ready'], 2, [0, 0]])

  vi.advanceTimersByTime(BLOCK_MS)
  expect(node.head.extrinsics).toHaveLength(3)
  vi.advanceTimersByTime(BLOCK_MS)
  expect([statuses, heights()]).toEqual([
    ['ready', 'inBlock'],
    [2, 0],
  ])
  vi.advanceTimersByTime(BLOCK_MS)
  expect([statuses, heights()]).toEqual([
    ['ready', 'inBlock', 'finalized'],
    [3, 1],
  ])
})

test('what does not fit in a block goes into the next', () => {
  const { node, send } = start('live')
  for (let i = 0; i < 3; i++) send(`0x${'00'.repeat(1_500_000)}`)
  expect([node.seal(), node.seal()].map(({ extrinsics }) => extrinsics.length - 1)).toEqual([2, 1])
})

test('each block is later than its parent, also when the clock goes back', () => {
  const { node } = start('instant')
  const now = () => node.peek().db.timestamp.now().get()
  const before = now()
  vi.setSystemTime(Date.now() - 3_600_000)
  node.seal()
  expect(now()).toBe(before + 1n)
})

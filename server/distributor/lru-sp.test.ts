import { expect, test } from 'vitest'
import { LruSp } from './lru-sp.ts'

const [KIB, MINUTE] = [1024, 60_000]

function evictionOrder(items: Record<string, [kib: number, popularity: number, idleMinutes: number]>) {
  const cache = new LruSp()
  for (const [key, [kib, popularity, idle]] of Object.entries(items))
    cache.add(key, { size: kib * KIB, popularity, usedAt: -idle * MINUTE })
  const order = []
  for (let key; (key = cache.victim(0)); cache.delete(key)) order.push(key)
  expect(cache.bytes).toBe(0)
  return order
}

test('the cost is idle time × size ÷ popularity', () => {
  const items = { stale: [10, 1, 500], popular: [8000, 400, 10], large: [1000, 1, 2], tiny: [1, 1, 0] }
  expect(evictionOrder(items)).toEqual(['stale', 'large', 'popular', 'tiny'])
})

test('a tie goes to the higher list, and within a list the least recently used goes first', () => {
  expect(evictionOrder({ low: [4, 1, 4], high: [16, 1, 1] })).toEqual(['high', 'low'])
  expect(evictionOrder({ older: [9, 1, 1], newer: [16, 1, 1] })).toEqual(['older', 'newer'])
})

test('a use makes an item both recent and more popular', () => {
  const cache = new LruSp()
  for (const key of ['a', 'b']) cache.add(key, { size: 100 * KIB, popularity: 1, usedAt: 0 })
  cache.use('a', MINUTE)
  expect([cache.victim(MINUTE), cache.items.get('a')]).toEqual([
    'b',
    { size: 100 * KIB, popularity: 2, usedAt: MINUTE },
  ])
})

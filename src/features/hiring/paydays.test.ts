import { expect, test } from 'vitest'
import { paydaysOf } from './paydays.ts'

const events = (...pairs: [block: number, amount: number][]) =>
  pairs.map(([inBlock, amount]) => ({ id: '', inBlock, createdAt: String(inBlock), amount: String(amount) })).reverse()

test('a payday missed what it added to the debt', () => {
  const paid = events([10, 5], [20, 2], [40, 5], [40, 8])
  expect(paydaysOf({ paid, owed: events([20, 3], [30, 8], [40, 0]) })).toEqual([
    { at: '10', paid: 5n, missed: 0n },
    { at: '20', paid: 2n, missed: 3n },
    { at: '30', paid: 0n, missed: 5n },
    { at: '40', paid: 13n, missed: 0n },
  ])
})

test('a debt from before the chart does not count as its first payday’s', () => {
  const owed = events(...Array.from({ length: 40 }, (_, day): [number, number] => [day + 1, 1000 + day]))
  expect(paydaysOf({ paid: [], owed }).map(({ missed }) => missed)).toEqual(Array(30).fill(1n))
})

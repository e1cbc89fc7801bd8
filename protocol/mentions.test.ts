import { expect, test } from 'vitest'
import { mentionsIn, writeMention } from './mentions.ts'

test.each([
  ['Thanks @ann. And (@bo-b_2), @zoë!', ['ann', 'bo-b_2', 'zoë']],
  ['ann@example.test and https://example.test/@ann', []],
  ['`@ann`\n```\n@ben\n```\n> @cat said\n\n@dan @dan', ['dan']],
])('%j mentions %j', (text, handles) => expect(mentionsIn(text)).toEqual({ handles, memberIds: [] }))

test('a handle that plain text cannot carry is written as Pioneer’s link', () => {
  expect(writeMention({ id: '1', handle: 'ann' })).toBe('@ann')
  expect(mentionsIn(writeMention({ id: '2', handle: 'Mr [X] 🌊' }))).toEqual({ handles: [], memberIds: ['2'] })
})

test('one post mentions twenty members at most', () => {
  expect(mentionsIn(Array.from({ length: 50 }, (_, i) => `@m${i}`).join(' ')).handles).toHaveLength(20)
})

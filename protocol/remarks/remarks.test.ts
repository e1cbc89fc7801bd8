import upstream from '@joystream/metadata-protobuf'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromHex, toHex } from '../bytes.ts'
import { decodeRemark, encodeRemark } from './envelope.ts'
import { refusePoll, refuseReaction, refuseVote } from './forum.ts'

const VOTE = { forum: { vote: { threadId: 7n, option: 1 } } }
/** Field 1000 { version 1, forum { vote { thread 7, option 1 } } } */
const VOTE_BYTES = '0xc23e0a080112061a0408071001'

test('the wire format stays as it is', () => {
  expect(encodeRemark(VOTE)).toBe(VOTE_BYTES)
  expect(decodeRemark(VOTE_BYTES)).toEqual(VOTE)
})

test('Joystream’s own decoders read one of our remarks as no action', () => {
  for (const type of [upstream.MemberRemarked, upstream.RemarkMetadataAction])
    expect(type.decode(fromHex(VOTE_BYTES)).toJSON()).toEqual({})
})

test.each([
  ['a later version', '0xc23e0a080212061a0408071001'],
  ['no version', '0xc23e0812061a0408071001'],
  ['a missing field', '0xc23e08080112041a020807'],
  ['bytes cut short', '0xc23e0a080112061a04'],
  ['a remark of Joystream’s', '0x0a0408011000'],
] as const)('%s is not read', (_, bytes) => expect(decodeRemark(bytes)).toBeNull())

test('an area that this version lacks is skipped, and no bytes throw', () => {
  expect(decodeRemark('0xc23e0408017a00')).toEqual({})
  fc.assert(
    fc.property(
      fc.uint8Array(),
      (bytes) => void decodeRemark(toHex(Uint8Array.of(0xc2, 0x3e, bytes.length, ...bytes))),
    ),
  )
})

const now = new Date('2030-01-01')
const inDays = (days: number) => BigInt(now.getTime() + days * 86_400_000)

test.each([
  [{}, {}, null],
  [{ closesAt: inDays(366) }, {}, null],
  [{}, { isOpen: false }, 'ThreadClosed'],
  [{}, { isAuthor: false }, 'NotThreadAuthor'],
  [{}, { hasPoll: true }, 'PollExists'],
  [{ question: ' ' }, {}, 'BadQuestion'],
  [{ question: 'x'.repeat(201) }, {}, 'BadQuestion'],
  [{ options: ['A'] }, {}, 'BadOptions'],
  [{ options: ['A', 'A'] }, {}, 'BadOptions'],
  [{ options: [...'ABCDEFGHIJK'] }, {}, 'BadOptions'],
  [{ closesAt: inDays(0) }, {}, 'BadClosingDate'],
  [{ closesAt: inDays(367) }, {}, 'BadClosingDate'],
])('poll %# gets the answer that its rule gives', (poll, facts, refusal) => {
  const fine = { question: 'Which?', options: ['A', 'B'], closesAt: inDays(1) }
  expect(refusePoll({ ...fine, ...poll }, { isOpen: true, isAuthor: true, hasPoll: false, now, ...facts })).toBe(
    refusal,
  )
})

test('votes and reactions need an open thread, and a vote a poll that has not closed', () => {
  const poll = { isOpen: true, optionCount: 2, closesAt: new Date(now.getTime() + 1), now }
  expect([
    refuseVote(1, poll),
    refuseVote(2, poll),
    refuseVote(0, { ...poll, closesAt: now }),
    refuseVote(0, { ...poll, isOpen: false }),
  ]).toEqual([null, 'UnknownOption', 'PollClosed', 'ThreadClosed'])
  expect([
    refuseReaction(0, { isOpen: false, isVisible: true }),
    refuseReaction(0, { isOpen: true, isVisible: false }),
  ]).toEqual(['ThreadClosed', 'PostRemoved'])
})

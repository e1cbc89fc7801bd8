import { expect, test } from 'vitest'
import { MEMBER } from '#mocks/testing/render.tsx'
import { textToHex } from '#protocol/bytes.ts'
import { invitationTransaction } from './invite-member.ts'

const chain = { parseAddress: async (text) => text, memberByHandle: async (handle) => (handle === 'ann' ? 7n : null) }
const invite = (input, invitations = 1) =>
  invitationTransaction(
    { invitations, price: 20n, welcome: 5n },
    { handle: 'bo', address: MEMBER.address, ...input },
  )({ memberId: 7n, chain })

test('an invitation costs only its fee, and a gift the price and the welcome', async () => {
  const params = {
    invitingMemberId: 7n,
    handle: textToHex('bo'),
    rootAccount: MEMBER.address,
    controllerAccount: MEMBER.address,
    metadata: '0x',
  }
  expect(await invite({})).toEqual({ call: { name: 'members.inviteMember', args: { params } } })
  expect(await invite({}, 0)).toMatchObject({ call: { name: 'members.giftMembership' }, payment: 25n })
})

test('a taken handle, and hex in place of an address, are refused before any fee', async () => {
  await expect(invite({ handle: 'ann' })).rejects.toThrow('is taken')
  await expect(invite({ address: `0x${'ab'.repeat(32)}` })).rejects.toThrow('not a valid address')
})

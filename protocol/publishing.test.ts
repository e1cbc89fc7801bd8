import { beforeAll, expect, test } from 'vitest'
import { addChannelInBuckets } from '#server/testing/buckets.ts'
import { startChain } from '#server/testing/services.ts'
import { call, eventNamed } from './chain/call.ts'
import { deleteChannelCall, deleteVideoCall, updateChannelCall, updateVideoCall } from './editing.ts'
import { createVideoCall, type Priced } from './publishing.ts'
import { roomIn } from './storage-room.ts'

const [memberId, MIB, CAPACITY] = [0n, 1024 * 1024, 10n ** 9n]
const file = (size: number) => ({ size, hash: 'g'.repeat(46) })
let chain, alice, channelId: bigint

beforeAll(async () => {
  chain = await startChain()
  ;({ alice, channelId } = await addChannelInBuckets(chain, CAPACITY))
})

/** Sends the call, and holds what it was said to cost against what it took. */
async function sendAtItsPrice(pricing: Promise<Priced>) {
  const { call, deposit = 0n, storageFee = 0n, refund = 0n } = await pricing
  const balance = async () => (await chain.read('system.account', alice.address)).data.free
  const [before, fee] = [await balance(), await chain.fee(call, alice.address)]
  const { events } = await chain.send(call, alice)
  expect(before - (await balance())).toBe(fee + deposit + storageFee - refund)
  return events
}

test('with one of three buckets inactive, every call passes at its stated price, and all deposits return', async () => {
  await chain.send(call('storage.removeStorageBucketOperator', { storageBucketId: 1n }), alice)
  await chain.send(call('storage.updateDataSizeFee', { newDataSizeFee: 1_000_003n }), alice)

  const creation = createVideoCall(chain.read, { memberId, channelId, metadata: {}, files: [file(3 * MIB), file(1)] })
  const { videoId, objectIds, params } = eventNamed(await sendAtItsPrice(creation), 'content.VideoCreated')
  expect(params.storageBucketsNumWitness).toBe(3)
  expect((await creation).storageFee).toBe(4n * 1_000_003n)
  expect(await roomIn(chain.read, [0n, 1n, 2n])).toEqual({ bytes: CAPACITY - BigInt(3 * MIB + 1), objects: 998n })

  const [first] = objectIds
  await sendAtItsPrice(
    updateVideoCall(chain.read, { memberId, channelId, videoId, files: [file(MIB)], removed: [first] }),
  )
  await sendAtItsPrice(
    updateChannelCall(chain.read, { memberId, channelId, metadata: { avatarPhoto: 0 }, files: [file(9)] }),
  )

  const deletion = deleteVideoCall(chain.read, memberId, videoId)
  await sendAtItsPrice(deletion)
  expect((await deletion).refund).toBe((await creation).deposit)
  expect((await deletion).refund).toBeGreaterThan(0n)
  await sendAtItsPrice(deleteChannelCall(chain.read, memberId, channelId))
  expect(await roomIn(chain.read, [0n, 1n, 2n])).toEqual({ bytes: CAPACITY, objects: 1000n })
})

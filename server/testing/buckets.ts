import { atomically, call, eventNamed } from '#protocol/chain/call.ts'
import { createChannelCall } from '#protocol/publishing.ts'
import { keyFromUri } from '#server/service/keys.ts'
import type { TestChain } from './services.ts'

/** Gives a new chain three storage buckets, which `//Alice` runs with `//Dave` as transactor, and her a channel in them. */
export async function addChannelInBuckets(chain: TestChain, sizeLimit = 10n ** 9n, objectsLimit = 1000n) {
  const [alice, transactor] = [keyFromUri('//Alice'), keyFromUri('//Dave')]
  const [bucketIds, workerId] = [[0n, 1n, 2n], 0n]
  const calls = [
    call('storage.updateStorageBucketsVoucherMaxLimits', { newObjectsSize: sizeLimit, newObjectsNumber: objectsLimit }),
    call('storage.updateNumberOfStorageBucketsInDynamicBagCreationPolicy', {
      dynamicBagType: 'Channel',
      numberOfStorageBuckets: bucketIds.length,
    }),
    ...bucketIds.flatMap((storageBucketId) => [
      call('storage.createStorageBucket', { inviteWorker: workerId, acceptingNewBags: true, sizeLimit, objectsLimit }),
      call('storage.acceptStorageBucketInvitation', {
        workerId,
        storageBucketId,
        transactorAccountId: transactor.address,
      }),
    ]),
  ]
  await chain.send(atomically(calls), alice)
  const channel = await createChannelCall(chain.read, {
    memberId: 0n,
    metadata: { title: 'Channel' },
    files: [],
    storageBuckets: new Set(bucketIds),
    distributionBuckets: new Set(),
  })
  const { channelId } = eventNamed((await chain.send(channel.call, alice)).events, 'content.ChannelCreated')
  return { alice, channelId, operator: { chain, workerId, key: transactor } }
}

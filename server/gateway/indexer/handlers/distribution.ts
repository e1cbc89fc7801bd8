import type { BagId, DistributionBucketId } from '#protocol/chain/pallets/storage-types.ts'
import type { EventData } from '#protocol/chain/runtime.ts'
import { formatBagId, formatDistributionBucketId as idOf } from '#protocol/ids.ts'
import type { Database } from '../../db/tables.ts'
import { toInt, type EventContext, type Handlers } from '../handler.ts'
import { insert, remove, update, upsert } from '../rows.ts'
import { familyFields, operatorFields } from './node-metadata.ts'

const operatorId = (bucket: DistributionBucketId, workerId: bigint): string => `${idOf(bucket)}-${workerId}`

export async function assignToDistributors(
  db: Database,
  bag: BagId,
  added: DistributionBucketId[],
  removed: DistributionBucketId[],
): Promise<void> {
  const bagId = formatBagId(bag)
  await insert(db, 'StorageBag', { id: bagId })
  await insert(
    db,
    'DistributionBucketBag',
    added.map(idOf).map((id) => ({ id: `${id}-${bagId}`, distributionBucketId: id, bagId })),
  )
  await remove(
    db,
    'DistributionBucketBag',
    removed.map((id) => `${idOf(id)}-${bagId}`),
  )
}

async function removeOperator(
  { db }: EventContext,
  { bucketId, operatorWorkerId }: EventData<'storage.DistributionBucketOperatorRemoved'>,
): Promise<void> {
  for (const entity of ['DistributionBucketOperatorMetadata', 'DistributionBucketOperator'] as const)
    await remove(db, entity, operatorId(bucketId, operatorWorkerId))
}

async function removeBuckets(db: Database, ids: string[]): Promise<void> {
  await remove(db, 'DistributionBucketOperator', ids, 'distributionBucketId')
  await remove(db, 'DistributionBucket', ids)
}

export const distributionHandlers: Handlers = {
  'storage.DistributionBucketFamilyCreated': ({ db }, { familyId }) =>
    insert(db, 'DistributionBucketFamily', { id: String(familyId) }),

  async 'storage.DistributionBucketFamilyDeleted'({ db }, { familyId }) {
    const buckets = await db
      .selectFrom('DistributionBucket')
      .select('id')
      .where('familyId', '=', String(familyId))
      .execute()
    await removeBuckets(
      db,
      buckets.map(({ id }) => id),
    )
    for (const entity of ['DistributionBucketFamilyMetadata', 'DistributionBucketFamily'] as const)
      await remove(db, entity, familyId)
  },

  'storage.DistributionBucketFamilyMetadataSet': ({ db }, { familyId, metadata }) =>
    upsert(db, 'DistributionBucketFamilyMetadata', familyId, familyFields(metadata)),

  'storage.DistributionBucketCreated': ({ db }, { familyId, acceptingNewBags, bucketId }) =>
    insert(db, 'DistributionBucket', {
      id: idOf(bucketId),
      familyId: String(familyId),
      bucketIndex: toInt(bucketId.distributionBucketIndex),
      acceptingNewBags,
    }),

  'storage.DistributionBucketDeleted': ({ db }, { bucketId }) => removeBuckets(db, [idOf(bucketId)]),

  'storage.DistributionBucketStatusUpdated': ({ db }, { bucketId, acceptingNewBags }) =>
    update(db, 'DistributionBucket', idOf(bucketId), { acceptingNewBags }),

  'storage.DistributionBucketModeUpdated': ({ db }, { bucketId, distributing }) =>
    update(db, 'DistributionBucket', idOf(bucketId), { distributing }),

  'storage.DistributionBucketsUpdatedForBag'({ db }, { bagId, familyId, addBucketsIndices, removeBucketsIndices }) {
    const inFamily = (indices: Set<bigint>): DistributionBucketId[] =>
      [...indices].map((index) => ({ distributionBucketFamilyId: familyId, distributionBucketIndex: index }))
    return assignToDistributors(db, bagId, inFamily(addBucketsIndices), inFamily(removeBucketsIndices))
  },

  'storage.DistributionBucketOperatorInvited': ({ db }, { bucketId, operatorWorkerId }) =>
    insert(db, 'DistributionBucketOperator', {
      id: operatorId(bucketId, operatorWorkerId),
      distributionBucketId: idOf(bucketId),
      workerId: toInt(operatorWorkerId),
      status: 'INVITED',
    }),

  'storage.DistributionBucketInvitationAccepted': ({ db }, { bucketId, workerId }) =>
    update(db, 'DistributionBucketOperator', operatorId(bucketId, workerId), { status: 'ACTIVE' }),

  'storage.DistributionBucketInvitationCancelled': removeOperator,
  'storage.DistributionBucketOperatorRemoved': removeOperator,

  'storage.DistributionBucketMetadataSet': ({ db }, { bucketId, workerId, metadata }) =>
    upsert(db, 'DistributionBucketOperatorMetadata', operatorId(bucketId, workerId), operatorFields(metadata)),
}

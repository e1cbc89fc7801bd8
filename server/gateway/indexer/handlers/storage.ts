import { hexToText } from '#protocol/bytes.ts'
import type { BagId, UploadParams } from '#protocol/chain/pallets/storage-types.ts'
import { formatBagId } from '#protocol/ids.ts'
import type { Database } from '../../db/tables.ts'
import { toInt, type EventContext, type Handlers } from '../handler.ts'
import { insert, remove, update, upsert } from '../rows.ts'
import { assignToDistributors } from './distribution.ts'
import { operatorFields } from './node-metadata.ts'

const MISSING = { isTypeOf: 'StorageBucketOperatorStatusMissing' } as const
const invited = (workerId: bigint) =>
  ({ isTypeOf: 'StorageBucketOperatorStatusInvited', workerId: toInt(workerId) }) as const

async function addObjects({ db, time }: EventContext, params: UploadParams, objectIds: Set<bigint>): Promise<void> {
  const storageBagId = formatBagId(params.bagId)
  const rows = [...objectIds].map((id, position) => {
    const { size, ipfsContentId } = params.objectCreationList[position]!
    return {
      id: String(id),
      createdAt: time,
      storageBagId,
      size,
      ipfsHash: hexToText(ipfsContentId),
      stateBloatBond: params.expectedDataObjectStateBloatBond,
    }
  })
  await insert(db, 'StorageDataObject', rows)
}

async function assignToBuckets(
  db: Database,
  bag: BagId,
  added: Set<bigint>,
  removed = new Set<bigint>(),
): Promise<void> {
  const bagId = formatBagId(bag)
  await insert(db, 'StorageBag', { id: bagId })
  await insert(
    db,
    'StorageBucketBag',
    [...added].map((id) => ({ id: `${id}-${bagId}`, storageBucketId: String(id), bagId })),
  )
  await remove(
    db,
    'StorageBucketBag',
    [...removed].map((id) => `${id}-${bagId}`),
  )
}

async function removeOperator({ db }: EventContext, { storageBucketId }: { storageBucketId: bigint }): Promise<void> {
  await update(db, 'StorageBucket', storageBucketId, { operatorStatus: MISSING })
  await remove(db, 'StorageBucketOperatorMetadata', storageBucketId)
}

export const storageHandlers: Handlers = {
  async 'storage.DynamicBagCreated'(context, { params, objectIds }) {
    const bagId = { Dynamic: params.bagId }
    await assignToBuckets(context.db, bagId, params.storageBuckets)
    await assignToDistributors(context.db, bagId, [...params.distributionBuckets], [])
    await addObjects(context, { ...params, bagId }, objectIds)
  },

  async 'storage.DynamicBagDeleted'({ db }, { bagId }) {
    const id = formatBagId({ Dynamic: bagId })
    await remove(db, 'StorageDataObject', id, 'storageBagId')
    for (const link of ['StorageBucketBag', 'DistributionBucketBag'] as const) await remove(db, link, id, 'bagId')
    await remove(db, 'StorageBag', id)
  },

  'storage.StorageBucketsUpdatedForBag': ({ db }, { bagId, addBuckets, removeBuckets }) =>
    assignToBuckets(db, bagId, addBuckets, removeBuckets),

  'storage.DataObjectsUploaded': (context, { params, objectIds }) => addObjects(context, params, objectIds),

  async 'storage.DataObjectsUpdated'(context, { params, objectIds, removedIds }) {
    await addObjects(context, params, objectIds)
    await remove(context.db, 'StorageDataObject', removedIds)
  },

  'storage.DataObjectsDeleted': ({ db }, { objectIds }) => remove(db, 'StorageDataObject', objectIds),

  'storage.PendingDataObjectsAccepted': ({ db }, { dataObjects }) =>
    update(db, 'StorageDataObject', dataObjects, { isAccepted: true }),

  'storage.StorageBucketCreated': (
    { db },
    { storageBucketId, inviteWorker, acceptingNewBags, sizeLimit, objectsLimit },
  ) =>
    insert(db, 'StorageBucket', {
      id: String(storageBucketId),
      acceptingNewBags,
      operatorStatus: inviteWorker === null ? MISSING : invited(inviteWorker),
      dataObjectsSizeLimit: sizeLimit,
      dataObjectCountLimit: objectsLimit,
      dataObjectsSize: 0n,
      dataObjectsCount: 0n,
    }),

  async 'storage.StorageBucketDeleted'({ db }, { storageBucketId }) {
    for (const entity of ['StorageBucketOperatorMetadata', 'StorageBucket'] as const)
      await remove(db, entity, storageBucketId)
  },

  'storage.StorageBucketStatusUpdated': ({ db }, { storageBucketId, acceptingNewBags }) =>
    update(db, 'StorageBucket', storageBucketId, { acceptingNewBags }),

  'storage.StorageBucketVoucherLimitsSet': ({ db }, { storageBucketId, newObjectsSizeLimit, newObjectsNumberLimit }) =>
    update(db, 'StorageBucket', storageBucketId, {
      dataObjectsSizeLimit: newObjectsSizeLimit,
      dataObjectCountLimit: newObjectsNumberLimit,
    }),

  'storage.VoucherChanged': ({ db }, { storageBucketId, voucher }) =>
    update(db, 'StorageBucket', storageBucketId, {
      dataObjectsSize: voucher.sizeUsed,
      dataObjectsCount: voucher.objectsUsed,
    }),

  'storage.StorageBucketOperatorInvited': ({ db }, { storageBucketId, operatorId }) =>
    update(db, 'StorageBucket', storageBucketId, { operatorStatus: invited(operatorId) }),

  'storage.StorageBucketInvitationAccepted': ({ db }, { storageBucketId, workerId, transactorAccountId }) =>
    update(db, 'StorageBucket', storageBucketId, {
      operatorStatus: { isTypeOf: 'StorageBucketOperatorStatusActive', workerId: toInt(workerId), transactorAccountId },
    }),

  'storage.StorageBucketInvitationCancelled': removeOperator,
  'storage.StorageBucketOperatorRemoved': removeOperator,

  'storage.StorageOperatorMetadataSet': ({ db }, { storageBucketId, metadata }) =>
    upsert(db, 'StorageBucketOperatorMetadata', storageBucketId, operatorFields(metadata)),
}

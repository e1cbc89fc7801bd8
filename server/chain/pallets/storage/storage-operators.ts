/** A storage bucket has one operator: invited by the lead, and active once they accept and name their node's key. */
import type { Address } from '#protocol/address.ts'
import type { StorageBucket } from '#protocol/chain/pallets/storage-types.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers, Runtime } from '../../runtime/runtime.ts'
import { signedWorker } from '../working-group/auth.ts'
import { ensureStorageLead } from './leads.ts'
import { bagById, storageBucketById } from './records.ts'

type Status = StorageBucket['operatorStatus']

const statusOf = (rt: Runtime, bucketId: bigint): Status => storageBucketById(rt, bucketId).operatorStatus

const setStatus = (rt: Runtime, bucketId: bigint, operatorStatus: Status): void =>
  rt.db.storage.storageBucketById(bucketId).patch({ operatorStatus })

export function ensureStorageWorker(rt: Runtime, workerId: bigint): void {
  ensure(rt.db.storageWorkingGroup.workerById(workerId).exists(), 'storage.StorageProviderOperatorDoesntExist')
}

function invitedWorker(status: Status): bigint {
  ensure(!('Missing' in status), 'storage.NoStorageBucketInvitation')
  ensure(!('StorageWorker' in status), 'storage.StorageProviderAlreadySet')
  return status.InvitedStorageWorker
}

/** The key that the worker's node signs with, if the worker operates the bucket. */
function transactorOf(rt: Runtime, bucketId: bigint, workerId: bigint): Address {
  const status = statusOf(rt, bucketId)
  ensure(!('Missing' in status), 'storage.StorageProviderMustBeSet')
  ensure('StorageWorker' in status && status.StorageWorker[0] === workerId, 'storage.InvalidStorageProvider')
  return status.StorageWorker[1]
}

function ensureOperator(
  rt: Runtime,
  signer: Address,
  { workerId, storageBucketId }: { workerId: bigint; storageBucketId: bigint },
): void {
  signedWorker(rt, 'storageWorkingGroup', signer, workerId)
  transactorOf(rt, storageBucketId, workerId)
}

export const storageOperatorCalls = {
  inviteStorageBucketOperator(rt, signer, args) {
    ensureStorageLead(rt, signer)
    const status = statusOf(rt, args.storageBucketId)
    ensure(!('StorageWorker' in status), 'storage.StorageProviderAlreadySet')
    ensure('Missing' in status, 'storage.InvitedStorageProvider')
    ensureStorageWorker(rt, args.operatorId)
    setStatus(rt, args.storageBucketId, { InvitedStorageWorker: args.operatorId })
    rt.emit('storage.StorageBucketOperatorInvited', args)
  },

  cancelStorageBucketOperatorInvite(rt, signer, args) {
    ensureStorageLead(rt, signer)
    invitedWorker(statusOf(rt, args.storageBucketId))
    setStatus(rt, args.storageBucketId, { Missing: null })
    rt.emit('storage.StorageBucketInvitationCancelled', args)
  },

  removeStorageBucketOperator(rt, signer, args) {
    ensureStorageLead(rt, signer)
    ensure('StorageWorker' in statusOf(rt, args.storageBucketId), 'storage.StorageProviderMustBeSet')
    setStatus(rt, args.storageBucketId, { Missing: null })
    rt.emit('storage.StorageBucketOperatorRemoved', args)
  },

  acceptStorageBucketInvitation(rt, signer, args) {
    const { workerId, storageBucketId, transactorAccountId } = args
    signedWorker(rt, 'storageWorkingGroup', signer, workerId)
    ensure(invitedWorker(statusOf(rt, storageBucketId)) === workerId, 'storage.DifferentStorageProviderInvited')
    setStatus(rt, storageBucketId, { StorageWorker: [workerId, transactorAccountId] })
    rt.emit('storage.StorageBucketInvitationAccepted', args)
  },

  setStorageOperatorMetadata(rt, signer, args) {
    ensureOperator(rt, signer, args)
    rt.emit('storage.StorageOperatorMetadataSet', args)
  },

  storageOperatorRemark(rt, signer, args) {
    ensureOperator(rt, signer, args)
    rt.emit('storage.StorageOperatorRemarked', args)
  },

  acceptPendingDataObjects(rt, signer, args) {
    const { workerId, storageBucketId, bagId, dataObjects } = args
    ensure(transactorOf(rt, storageBucketId, workerId) === signer, 'storage.InvalidTransactorAccount')
    const bag = bagById(rt, bagId)
    ensure(dataObjects.size, 'storage.DataObjectIdParamsAreEmpty')
    ensure(bag.storedBy.has(storageBucketId), 'storage.StorageBucketIsNotBoundToBag')
    for (const id of dataObjects) {
      const object = rt.db.storage.dataObjectsById(bagId, id)
      ensure(object.exists(), 'storage.DataObjectDoesntExist')
      object.patch({ accepted: true })
    }
    rt.emit('storage.PendingDataObjectsAccepted', args)
  },
} satisfies Handlers<'storage'>

import { ensure } from '../../runtime/errors.ts'
import type { Handlers, Runtime } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { ensureStorageLead } from './leads.ts'
import {
  bagById,
  changed,
  chargedVouchers,
  countBag,
  ensureWithinLimits,
  saveVouchers,
  storageBucketById,
} from './records.ts'
import { ensureStorageWorker } from './storage-operators.ts'

function ensureVoucherLimits(rt: Runtime, sizeLimit: bigint, objectsLimit: bigint): void {
  ensure(sizeLimit <= rt.db.storage.voucherMaxObjectsSizeLimit().get(), 'storage.VoucherMaxObjectSizeLimitExceeded')
  ensure(
    objectsLimit <= rt.db.storage.voucherMaxObjectsNumberLimit().get(),
    'storage.VoucherMaxObjectNumberLimitExceeded',
  )
}

export const storageBucketCalls = {
  createStorageBucket(rt, signer, args) {
    const { inviteWorker, acceptingNewBags, sizeLimit, objectsLimit } = args
    ensureStorageLead(rt, signer)
    ensureVoucherLimits(rt, sizeLimit, objectsLimit)
    if (inviteWorker !== null) ensureStorageWorker(rt, inviteWorker)
    const storageBucketId = takeId(rt.db.storage.nextStorageBucketId())
    rt.db.storage.storageBucketById(storageBucketId).set({
      operatorStatus: inviteWorker === null ? { Missing: null } : { InvitedStorageWorker: inviteWorker },
      acceptingNewBags,
      voucher: { sizeLimit, objectsLimit, sizeUsed: 0n, objectsUsed: 0n },
      assignedBags: 0n,
    })
    rt.emit('storage.StorageBucketCreated', { storageBucketId, ...args })
  },

  deleteStorageBucket(rt, signer, args) {
    ensureStorageLead(rt, signer)
    const bucket = storageBucketById(rt, args.storageBucketId)
    ensure(!bucket.voucher.objectsUsed, 'storage.CannotDeleteNonEmptyStorageBucket')
    ensure(!bucket.assignedBags, 'storage.StorageBucketIsBoundToBag')
    rt.db.storage.storageBucketById(args.storageBucketId).remove()
    rt.emit('storage.StorageBucketDeleted', args)
  },

  updateStorageBucketStatus(rt, signer, args) {
    const { storageBucketId, acceptingNewBags } = args
    ensureStorageLead(rt, signer)
    rt.db.storage
      .storageBucketById(storageBucketId)
      .set({ ...storageBucketById(rt, storageBucketId), acceptingNewBags })
    rt.emit('storage.StorageBucketStatusUpdated', args)
  },

  setStorageBucketVoucherLimits(rt, signer, args) {
    const { storageBucketId, newObjectsSizeLimit: sizeLimit, newObjectsNumberLimit: objectsLimit } = args
    ensureStorageLead(rt, signer)
    const { voucher } = storageBucketById(rt, storageBucketId)
    ensureVoucherLimits(rt, sizeLimit, objectsLimit)
    rt.db.storage.storageBucketById(storageBucketId).patch({ voucher: { ...voucher, sizeLimit, objectsLimit } })
    rt.emit('storage.StorageBucketVoucherLimitsSet', args)
  },

  updateStorageBucketsForBag(rt, signer, args) {
    const { bagId, addBuckets, removeBuckets } = args
    ensureStorageLead(rt, signer)
    const bag = bagById(rt, bagId)
    ensure(addBuckets.size + removeBuckets.size, 'storage.StorageBucketIdCollectionsAreEmpty')
    const count = bag.storedBy.size + addBuckets.size - removeBuckets.size
    ensure(count <= rt.db.storage.storageBucketsPerBagLimit().get(), 'storage.StorageBucketPerBagLimitExceeded')
    for (const id of removeBuckets) {
      storageBucketById(rt, id)
      ensure(bag.storedBy.has(id), 'storage.StorageBucketIsNotBoundToBag')
    }
    for (const id of addBuckets) {
      ensure(storageBucketById(rt, id).acceptingNewBags, 'storage.StorageBucketDoesntAcceptNewBags')
      ensure(!bag.storedBy.has(id), 'storage.StorageBucketIsBoundToBag')
    }

    const filled = chargedVouchers(rt, addBuckets, bag.objectsNumber, bag.objectsTotalSize)
    ensureWithinLimits(filled)
    saveVouchers(rt, [...filled, ...chargedVouchers(rt, removeBuckets, -bag.objectsNumber, -bag.objectsTotalSize)])
    countBag(rt, addBuckets, 1n)
    countBag(rt, removeBuckets, -1n)
    rt.db.storage.bags(bagId).patch({ storedBy: changed(bag.storedBy, addBuckets, removeBuckets) })
    rt.emit('storage.StorageBucketsUpdatedForBag', args)
  },
} satisfies Handlers<'storage'>

import type { DistributionBucketId } from '#protocol/chain/pallets/storage-types.ts'
import { formatDistributionBucketId } from '#protocol/ids.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { ensureDistributionLead } from './leads.ts'
import { bagById, countBag, distributionBucket, ensureFamily, policyFor } from './records.ts'

const inFamily = (distributionBucketFamilyId: bigint, distributionBucketIndex: bigint): DistributionBucketId => ({
  distributionBucketFamilyId,
  distributionBucketIndex,
})

const includes = (ids: Iterable<DistributionBucketId>, id: DistributionBucketId): boolean =>
  [...ids].map(formatDistributionBucketId).includes(formatDistributionBucketId(id))

export const distributionBucketCalls = {
  createDistributionBucketFamily(rt, signer) {
    const { storage } = rt.db
    ensureDistributionLead(rt, signer)
    ensure(
      takeId(storage.distributionBucketFamilyNumber()) < rt.constants.storage.maxDistributionBucketFamilyNumber,
      'storage.MaxDistributionBucketFamilyNumberLimitExceeded',
    )
    const familyId = takeId(storage.nextDistributionBucketFamilyId())
    storage.distributionBucketFamilyById(familyId).set({ nextDistributionBucketIndex: 0n })
    rt.emit('storage.DistributionBucketFamilyCreated', { familyId })
  },

  deleteDistributionBucketFamily(rt, signer, { familyId }) {
    const { storage } = rt.db
    ensureDistributionLead(rt, signer)
    ensureFamily(rt, familyId)
    ensure(
      storage.distributionBucketByFamilyIdById.entries(familyId).every(([, bucket]) => !bucket.assignedBags),
      'storage.DistributionBucketIsBoundToBag',
    )
    for (const type of ['Member', 'Channel'] as const) {
      ensure(!policyFor(rt, type).families.has(familyId), 'storage.DistributionFamilyBoundToBagCreationPolicy')
    }
    storage.distributionBucketFamilyNumber().set(storage.distributionBucketFamilyNumber().get() - 1n)
    storage.distributionBucketFamilyById(familyId).remove()
    rt.emit('storage.DistributionBucketFamilyDeleted', { familyId })
  },

  setDistributionBucketFamilyMetadata(rt, signer, args) {
    ensureDistributionLead(rt, signer)
    ensureFamily(rt, args.familyId)
    rt.emit('storage.DistributionBucketFamilyMetadataSet', args)
  },

  createDistributionBucket(rt, signer, args) {
    const { familyId, acceptingNewBags } = args
    ensureDistributionLead(rt, signer)
    ensureFamily(rt, familyId)
    const family = rt.db.storage.distributionBucketFamilyById(familyId)
    const index = family.get().nextDistributionBucketIndex
    family.set({ nextDistributionBucketIndex: index + 1n })
    rt.db.storage.distributionBucketByFamilyIdById(familyId, index).patch({ acceptingNewBags, distributing: true })
    rt.emit('storage.DistributionBucketCreated', { ...args, bucketId: inFamily(familyId, index) })
  },

  deleteDistributionBucket(rt, signer, args) {
    ensureDistributionLead(rt, signer)
    const bucket = distributionBucket(rt, args.bucketId)
    ensure(!bucket.get().assignedBags, 'storage.DistributionBucketIsBoundToBag')
    ensure(!bucket.get().operators.size, 'storage.DistributionProviderOperatorSet')
    bucket.remove()
    rt.emit('storage.DistributionBucketDeleted', args)
  },

  updateDistributionBucketStatus(rt, signer, args) {
    ensureDistributionLead(rt, signer)
    distributionBucket(rt, args.bucketId).patch({ acceptingNewBags: args.acceptingNewBags })
    rt.emit('storage.DistributionBucketStatusUpdated', args)
  },

  updateDistributionBucketMode(rt, signer, args) {
    ensureDistributionLead(rt, signer)
    distributionBucket(rt, args.bucketId).patch({ distributing: args.distributing })
    rt.emit('storage.DistributionBucketModeUpdated', args)
  },

  updateDistributionBucketsForBag(rt, signer, args) {
    const { bagId, familyId } = args
    const added = [...args.addBucketsIndices].map((index) => inFamily(familyId, index))
    const removed = [...args.removeBucketsIndices].map((index) => inFamily(familyId, index))
    ensureDistributionLead(rt, signer)
    ensure(added.length + removed.length, 'storage.DistributionBucketIdCollectionsAreEmpty')
    const { distributedBy } = bagById(rt, bagId)
    ensureFamily(rt, familyId)
    const count = distributedBy.size + added.length - removed.length
    ensure(
      count <= rt.db.storage.distributionBucketsPerBagLimit().get(),
      'storage.MaxDistributionBucketNumberPerBagLimitExceeded',
    )
    for (const id of removed) {
      distributionBucket(rt, id)
      ensure(includes(distributedBy, id), 'storage.DistributionBucketIsNotBoundToBag')
    }
    for (const id of added) {
      ensure(distributionBucket(rt, id).get().acceptingNewBags, 'storage.DistributionBucketDoesntAcceptNewBags')
      ensure(!includes(distributedBy, id), 'storage.DistributionBucketIsBoundToBag')
    }

    rt.db.storage
      .bags(bagId)
      .patch({ distributedBy: new Set([...distributedBy, ...added].filter((id) => !includes(removed, id))) })
    countBag(rt, added, 1n)
    countBag(rt, removed, -1n)
    rt.emit('storage.DistributionBucketsUpdatedForBag', args)
  },
} satisfies Handlers<'storage'>

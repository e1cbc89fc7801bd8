/** Bags and their data objects. No call reaches these directly; the content pallet does. */
import { isDeepStrictEqual } from 'node:util'
import type { Address } from '#protocol/address.ts'
import { storageFee, sum } from '#protocol/chain/funds.ts'
import type {
  BagCreationParams,
  BagId,
  DynamicBagId,
  NewObject,
  UploadParams,
} from '#protocol/chain/pallets/storage-types.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { withdraw } from '../balances.ts'
import { canPayFees, payBonds, repayBond, STORAGE_TREASURY } from '../bonds.ts'
import {
  bagById,
  chargedVouchers,
  countBag,
  distributionBucket,
  ensureHashLength,
  ensureWithinLimits,
  policyFor,
  saveVouchers,
  storageBucketById,
} from './records.ts'

const totalSize = (objects: { size: bigint }[]): bigint => sum(objects.map(({ size }) => size))

const objectBond = (rt: Runtime): bigint => rt.db.storage.dataObjectStateBloatBondValue().get()

const sizeFee = (rt: Runtime, objects: NewObject[]): bigint =>
  storageFee(totalSize(objects), rt.db.storage.dataObjectPerMegabyteFee().get())

export const uploadCost = (rt: Runtime, objects: NewObject[]): bigint =>
  objectBond(rt) * BigInt(objects.length) + sizeFee(rt, objects)

function ensureExpectedFee(rt: Runtime, params: Omit<UploadParams, 'bagId'>): void {
  ensure(params.expectedDataSizeFee === rt.db.storage.dataObjectPerMegabyteFee().get(), 'storage.DataSizeFeeChanged')
}

function ensureExpectedBond(rt: Runtime, params: Omit<UploadParams, 'bagId'>): void {
  ensure(params.expectedDataObjectStateBloatBond === objectBond(rt), 'storage.DataObjectStateBloatBondChanged')
}

function ensureStorable(rt: Runtime, { size, ipfsContentId }: NewObject): void {
  ensure(!rt.db.storage.uploadingBlocked().get(), 'storage.UploadingBlocked')
  ensure(size <= rt.constants.storage.maxDataObjectSize, 'storage.MaxDataObjectSizeExceeded')
  ensure(size, 'storage.ZeroObjectSize')
  ensure(ipfsContentId !== '0x', 'storage.EmptyContentId')
  ensureHashLength(ipfsContentId)
  ensure(!rt.db.storage.blacklist(ipfsContentId).exists(), 'storage.DataObjectBlacklisted')
}

/** The one way that objects enter and leave a bag. Returns the new objects' ids. */
function changeObjects(
  rt: Runtime,
  payer: Address,
  bagId: BagId,
  added: NewObject[],
  removedIds: Set<bigint>,
): Set<bigint> {
  const { dataObjectsById, nextDataObjectId, bags } = rt.db.storage
  const bag = bagById(rt, bagId)
  for (const object of added) ensureStorable(rt, object)
  const removed = [...removedIds].map((id) => ({
    id,
    ...(dataObjectsById(bagId, id).find() ?? fail('storage.DataObjectDoesntExist')),
  }))

  const [count, size] = [BigInt(added.length - removed.length), totalSize(added) - totalSize(removed)]
  const vouchers = chargedVouchers(rt, bag.storedBy, count, size)
  ensureWithinLimits(vouchers)
  bags(bagId).patch({ objectsNumber: bag.objectsNumber + count, objectsTotalSize: bag.objectsTotalSize + size })

  ensure(canPayFees(rt, payer, uploadCost(rt, added)), 'storage.InsufficientBalance')
  const bonds = payBonds(
    rt,
    payer,
    STORAGE_TREASURY,
    added.map(() => objectBond(rt)),
  )
  // The runtime takes the size fee only together with a deposit.
  if (objectBond(rt)) withdraw(rt, payer, sizeFee(rt, added))
  saveVouchers(rt, vouchers)

  for (const { id, stateBloatBond } of removed) {
    dataObjectsById(bagId, id).remove()
    repayBond(rt, stateBloatBond, STORAGE_TREASURY, payer)
  }
  const ids = new Set<bigint>()
  for (const [position, object] of added.entries()) {
    const id = takeId(nextDataObjectId())
    dataObjectsById(bagId, id).set({ ...object, accepted: false, stateBloatBond: bonds[position]! })
    ids.add(id)
  }
  return ids
}

export function uploadObjects(rt: Runtime, params: UploadParams): Set<bigint> {
  ensure(params.objectCreationList.length, 'storage.NoObjectsOnUpload')
  ensureExpectedFee(rt, params)
  ensureExpectedBond(rt, params)
  const objectIds = changeObjects(
    rt,
    params.stateBloatBondSourceAccountId,
    params.bagId,
    params.objectCreationList,
    new Set(),
  )
  rt.emit('storage.DataObjectsUploaded', { objectIds, params, stateBloatBond: objectBond(rt) })
  return objectIds
}

export function replaceObjects(rt: Runtime, params: UploadParams, removedIds: Set<bigint>): Set<bigint> {
  if (params.objectCreationList.length) {
    ensureExpectedFee(rt, params)
    ensureExpectedBond(rt, params)
  }
  const objectIds = changeObjects(
    rt,
    params.stateBloatBondSourceAccountId,
    params.bagId,
    params.objectCreationList,
    removedIds,
  )
  rt.emit('storage.DataObjectsUpdated', { params, objectIds, removedIds })
  return objectIds
}

export function deleteObjects(rt: Runtime, account: Address, bagId: BagId, objectIds: Set<bigint>): void {
  changeObjects(rt, account, bagId, [], objectIds)
  rt.emit('storage.DataObjectsDeleted', { account, bagId, objectIds })
}

/** The runtime does not ask whether the chosen buckets accept new bags. */
function ensureFollowsPolicy(rt: Runtime, { bagId, storageBuckets, distributionBuckets }: BagCreationParams): void {
  const policy = policyFor(rt, 'Member' in bagId ? 'Member' : 'Channel')
  ensure(
    storageBuckets.size === policy.numberOfStorageBuckets,
    'storage.StorageBucketsNumberViolatesDynamicBagCreationPolicy',
  )
  for (const id of storageBuckets) storageBucketById(rt, id)

  const families = new Map<bigint, number>()
  for (const { distributionBucketFamilyId: family } of distributionBuckets)
    families.set(family, (families.get(family) ?? 0) + 1)
  ensure(isDeepStrictEqual(families, policy.families), 'storage.DistributionBucketsViolatesDynamicBagCreationPolicy')
  for (const id of distributionBuckets) distributionBucket(rt, id)
}

export function createBag(rt: Runtime, params: BagCreationParams): Set<bigint> {
  if (params.objectCreationList.length) {
    ensureExpectedBond(rt, params)
    ensureExpectedFee(rt, params)
  }
  ensureFollowsPolicy(rt, params)
  const bagId = { Dynamic: params.bagId }
  ensure(!rt.db.storage.bags(bagId).exists(), 'storage.DynamicBagExists')
  rt.db.storage.bags(bagId).patch({ storedBy: params.storageBuckets, distributedBy: params.distributionBuckets })
  countBag(rt, [...params.storageBuckets, ...params.distributionBuckets], 1n)
  const objectIds = changeObjects(rt, params.stateBloatBondSourceAccountId, bagId, params.objectCreationList, new Set())
  rt.emit('storage.DynamicBagCreated', { params, objectIds })
  return objectIds
}

export function deleteBag(rt: Runtime, account: Address, dynamicBagId: DynamicBagId): void {
  const bagId = { Dynamic: dynamicBagId }
  const bag = bagById(rt, bagId)
  changeObjects(rt, account, bagId, [], new Set(rt.db.storage.dataObjectsById.entries(bagId).map(([id]) => id)))
  countBag(rt, [...bag.storedBy, ...bag.distributedBy], -1n)
  rt.db.storage.bags(bagId).remove()
  rt.emit('storage.DynamicBagDeleted', { bagId: dynamicBagId })
}

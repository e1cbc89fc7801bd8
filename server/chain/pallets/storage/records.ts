import type { Hex } from '#protocol/bytes.ts'
import { byteLength } from '#protocol/bytes.ts'
import type {
  Bag,
  BagId,
  BagPolicy,
  DistributionBucket,
  DistributionBucketId,
  DynamicBagType,
  StorageBucket,
} from '#protocol/chain/pallets/storage-types.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import type { Cell } from '../../runtime/storage.ts'

const CONTENT_HASH_LENGTH = 46

export const ensureHashLength = (contentId: Hex): void =>
  ensure(byteLength(contentId) === CONTENT_HASH_LENGTH, 'storage.InvalidCidLength')

/** Static bags exist from the start. */
export function bagById(rt: Runtime, bagId: BagId): Bag {
  const cell = rt.db.storage.bags(bagId)
  ensure('Static' in bagId || cell.exists(), 'storage.DynamicBagDoesntExist')
  return cell.get()
}

export const storageBucketById = (rt: Runtime, id: bigint): StorageBucket =>
  rt.db.storage.storageBucketById(id).get() ?? fail('storage.StorageBucketDoesntExist')

export function distributionBucket(rt: Runtime, id: DistributionBucketId): Cell<DistributionBucket> {
  const cell = rt.db.storage.distributionBucketByFamilyIdById(id.distributionBucketFamilyId, id.distributionBucketIndex)
  ensure(cell.exists(), 'storage.DistributionBucketDoesntExist')
  return cell
}

export function ensureFamily(rt: Runtime, familyId: bigint): void {
  ensure(rt.db.storage.distributionBucketFamilyById(familyId).exists(), 'storage.DistributionBucketFamilyDoesntExist')
}

export const policyFor = (rt: Runtime, type: DynamicBagType): BagPolicy =>
  rt.db.storage.dynamicBagCreationPolicies(type).find() ?? {
    numberOfStorageBuckets: rt.constants.storage[`default${type}DynamicBagNumberOfStorageBuckets`],
    families: new Map(),
  }

export function countBag(rt: Runtime, buckets: Iterable<bigint | DistributionBucketId>, change: bigint): void {
  const counted = ({ assignedBags }: { assignedBags: bigint }) => ({ assignedBags: assignedBags + change })
  for (const id of buckets) {
    if (typeof id === 'bigint') rt.db.storage.storageBucketById(id).patch(counted)
    else distributionBucket(rt, id).patch(counted)
  }
}

/** Adds objects to each bucket's voucher, or takes them off if the numbers are negative. */
export function chargeVouchers(
  rt: Runtime,
  buckets: Set<bigint>,
  objects: bigint,
  size: bigint,
  { checkLimits = true } = {},
): void {
  for (const storageBucketId of buckets) {
    const before = storageBucketById(rt, storageBucketId).voucher
    const voucher = { ...before, objectsUsed: before.objectsUsed + objects, sizeUsed: before.sizeUsed + size }
    ensure(!checkLimits || voucher.objectsUsed <= voucher.objectsLimit, 'storage.StorageBucketObjectNumberLimitReached')
    ensure(!checkLimits || voucher.sizeUsed <= voucher.sizeLimit, 'storage.StorageBucketObjectSizeLimitReached')
    rt.db.storage.storageBucketById(storageBucketId).patch({ voucher })
    rt.emit('storage.VoucherChanged', { storageBucketId, voucher })
  }
}

/** The set after an addition and a removal. */
export const changed = <T>(set: Iterable<T>, added: Iterable<T>, removed: Set<T> = new Set()): Set<T> =>
  new Set([...set, ...added].filter((item) => !removed.has(item)))

import { byteLength, type Hex } from '#protocol/bytes.ts'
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

type Vouchers = [bucketId: bigint, StorageBucket['voucher']][]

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

/** Each bucket's voucher with these objects added, or taken off if the numbers are negative. */
export function chargedVouchers(rt: Runtime, buckets: Set<bigint>, objects: bigint, size: bigint): Vouchers {
  return [...buckets].map((id) => {
    const { voucher } = storageBucketById(rt, id)
    return [id, { ...voucher, objectsUsed: voucher.objectsUsed + objects, sizeUsed: voucher.sizeUsed + size }]
  })
}

export function ensureWithinLimits(vouchers: Vouchers): void {
  for (const [, voucher] of vouchers) {
    ensure(voucher.objectsUsed <= voucher.objectsLimit, 'storage.StorageBucketObjectNumberLimitReached')
    ensure(voucher.sizeUsed <= voucher.sizeLimit, 'storage.StorageBucketObjectSizeLimitReached')
  }
}

export function saveVouchers(rt: Runtime, vouchers: Vouchers): void {
  for (const [storageBucketId, voucher] of vouchers) {
    rt.db.storage.storageBucketById(storageBucketId).patch({ voucher })
    rt.emit('storage.VoucherChanged', { storageBucketId, voucher })
  }
}

/** The set after an addition and a removal. */
export const changed = <T>(set: Iterable<T>, added: Iterable<T>, removed: Set<T> = new Set()): Set<T> =>
  new Set([...set, ...added].filter((item) => !removed.has(item)))

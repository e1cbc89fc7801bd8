import {
  account,
  bool,
  bytes,
  map,
  oneOf,
  set,
  struct,
  tuple,
  u32,
  u64,
  u128,
  unit,
  variants,
  vec,
  type Value,
} from '../../scale/types.ts'
import { BAG_GROUPS } from './bag-groups.ts'
import { bond } from './bond.ts'

export const workingGroup = oneOf('WorkingGroup', BAG_GROUPS)

export const dynamicBagType = oneOf('DynamicBagType', ['Member', 'Channel'])
export type DynamicBagType = Value<typeof dynamicBagType>

export const dynamicBagId = variants('DynamicBagIdType', { Member: u64, Channel: u64 })
export type DynamicBagId = Value<typeof dynamicBagId>

export const bagId = variants('BagIdType', {
  Static: variants('StaticBagId', { Council: unit, WorkingGroup: workingGroup }),
  Dynamic: dynamicBagId,
})
export type BagId = Value<typeof bagId>

export const distributionBucketId = struct('DistributionBucketIdRecord', {
  distributionBucketFamilyId: u64,
  distributionBucketIndex: u64,
})
export type DistributionBucketId = Value<typeof distributionBucketId>

export const bag = struct('BagRecord', {
  storedBy: set(u64),
  distributedBy: set(distributionBucketId),
  objectsTotalSize: u64,
  objectsNumber: u64,
})
export type Bag = Value<typeof bag>

export const voucher = struct('Voucher', { sizeLimit: u64, objectsLimit: u64, sizeUsed: u64, objectsUsed: u64 })

export const storageBucket = struct('StorageBucketRecord', {
  operatorStatus: variants('StorageBucketOperatorStatus', {
    Missing: unit,
    InvitedStorageWorker: u64,
    StorageWorker: tuple(u64, account),
  }),
  acceptingNewBags: bool,
  voucher,
  assignedBags: u64,
})
export type StorageBucket = Value<typeof storageBucket>

export const distributionBucket = struct('DistributionBucketRecord', {
  acceptingNewBags: bool,
  distributing: bool,
  pendingInvitations: set(u64),
  operators: set(u64),
  assignedBags: u64,
})
export type DistributionBucket = Value<typeof distributionBucket>

/** How many storage buckets a new bag gets, and how many distribution buckets from each family. */
export const bagPolicy = struct('DynamicBagCreationPolicy', { numberOfStorageBuckets: u32, families: map(u64, u32) })
export type BagPolicy = Value<typeof bagPolicy>

/** `ipfsContentId` holds the ASCII bytes of a content hash. */
export const newObject = struct('DataObjectCreationParameters', { size: u64, ipfsContentId: bytes })
export type NewObject = Value<typeof newObject>

export const dataObject = struct('DataObject', {
  accepted: bool,
  stateBloatBond: bond,
  size: u64,
  ipfsContentId: bytes,
})

const upload = {
  objectCreationList: vec(newObject),
  stateBloatBondSourceAccountId: account,
  expectedDataSizeFee: u128,
  expectedDataObjectStateBloatBond: u128,
}

export const uploadParams = struct('UploadParametersRecord', { bagId, ...upload })
export type UploadParams = Value<typeof uploadParams>

export const bagCreationParams = struct('DynBagCreationParametersRecord', {
  bagId: dynamicBagId,
  ...upload,
  storageBuckets: set(u64),
  distributionBuckets: set(distributionBucketId),
})
export type BagCreationParams = Value<typeof bagCreationParams>

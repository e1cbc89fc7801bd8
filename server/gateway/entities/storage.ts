import {
  bigInt,
  boolean,
  content,
  dateTime,
  documented,
  flag,
  int,
  internal,
  many,
  one,
  oneOf,
  optional,
  sameId,
  string,
  union,
} from './entity.ts'

const nodeEndpoint = documented('The root URL to which `api/v1/…` is joined.', optional(string))

export const storageEntities = {
  StorageDataObject: content('A file that the chain knows by its size and hash.', {
    createdAt: dateTime,
    storageBag: one('StorageBag'),
    size: bigInt,
    ipfsHash: documented('The BLAKE3 multihash of the file, in base 58.', string),
    isAccepted: documented('Whether a storage node has confirmed on chain that it holds the file.', flag(false)),
    stateBloatBond: bigInt,
    channel: internal(optional(one('Channel'))),
    video: internal(optional(one('Video'))),
  }),

  StorageBag: content('The files of one owner, which are stored and distributed together.', {
    objects: many('StorageDataObject', 'storageBag'),
    storageBuckets: many('StorageBucketBag', 'bag'),
    distributionBuckets: many('DistributionBucketBag', 'bag'),
  }),

  StorageBucket: content('One operator’s undertaking to keep bags, up to a limit.', {
    acceptingNewBags: boolean,
    operatorStatus: union('StorageBucketOperatorStatus', {
      StorageBucketOperatorStatusMissing: {},
      StorageBucketOperatorStatusInvited: { workerId: 'Int' },
      StorageBucketOperatorStatusActive: { workerId: 'Int', transactorAccountId: 'String' },
    }),
    operatorMetadata: optional(sameId('StorageBucketOperatorMetadata')),
    dataObjectsSizeLimit: bigInt,
    dataObjectCountLimit: bigInt,
    dataObjectsSize: bigInt,
    dataObjectsCount: bigInt,
    bags: many('StorageBucketBag', 'storageBucket'),
  }),

  StorageBucketOperatorMetadata: content('Where a storage bucket’s node is.', {
    nodeEndpoint,
    extra: optional(string),
  }),

  StorageBucketBag: content('A storage bucket keeps a bag.', {
    storageBucket: one('StorageBucket'),
    bag: one('StorageBag'),
  }),

  DistributionBucketFamily: content('Distribution buckets that serve one region.', {
    buckets: many('DistributionBucket', 'family'),
  }),

  DistributionBucket: content('A set of operators who deliver the same bags to viewers.', {
    family: one('DistributionBucketFamily'),
    bucketIndex: int,
    acceptingNewBags: boolean,
    distributing: flag(true),
    operators: many('DistributionBucketOperator', 'distributionBucket'),
    bags: many('DistributionBucketBag', 'distributionBucket'),
  }),

  DistributionBucketOperator: content('A worker’s part in a distribution bucket.', {
    distributionBucket: one('DistributionBucket'),
    workerId: int,
    status: oneOf('DistributionBucketOperatorStatus', ['INVITED', 'ACTIVE']),
    metadata: optional(sameId('DistributionBucketOperatorMetadata')),
  }),

  DistributionBucketOperatorMetadata: content('Where a distributor’s node is.', {
    nodeEndpoint,
    extra: optional(string),
  }),

  DistributionBucketBag: content('A distribution bucket delivers a bag.', {
    distributionBucket: one('DistributionBucket'),
    bag: one('StorageBag'),
  }),
}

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
  strings,
  union,
} from './entity.ts'

/** The place is served as `nodeLocation`. Its coordinates are kept as `latitude,longitude`. */
const nodeMetadata = {
  nodeEndpoint: documented('The root URL to which `api/v1/…` is joined.', optional(string)),
  extra: optional(string),
  capacity: documented('How many bytes the node can hold, as its operator states it.', optional(bigInt)),
  countryCode: internal(optional(string)),
  city: internal(optional(string)),
  coordinates: internal(optional(string)),
}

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

  StorageBucketOperatorMetadata: content('Where a storage bucket’s node is.', nodeMetadata),

  StorageBucketBag: content('A storage bucket keeps a bag.', {
    storageBucket: one('StorageBucket'),
    bag: one('StorageBag'),
  }),

  DistributionBucketFamily: content('Distribution buckets that serve one region.', {
    metadata: optional(sameId('DistributionBucketFamilyMetadata')),
    buckets: many('DistributionBucket', 'family'),
  }),

  DistributionBucketFamilyMetadata: content('The region that a family serves.', {
    region: optional(string),
    description: optional(string),
    latencyTestTargets: documented('Hosts that stand for the region. The gateway never asks them.', optional(strings)),
    continents: internal(optional(strings)),
    countries: internal(optional(strings)),
    subdivisions: internal(optional(strings)),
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

  DistributionBucketOperatorMetadata: content('Where a distributor’s node is.', nodeMetadata),

  DistributionBucketBag: content('A distribution bucket delivers a bag.', {
    distributionBucket: one('DistributionBucket'),
    bag: one('StorageBag'),
  }),
}

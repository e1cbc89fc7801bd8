import type { storage } from '../chain/pallets/storage.ts'

const OUT_OF_RANGE = 'The chain does not allow that number of buckets for a channel.'
const AT_LIMIT = 'The channel would have more buckets than the limit allows.'
const NOT_ASSIGNED = 'A bucket to remove does not have that channel.'
const CLOSED = 'A bucket to add is closed to new channels.'
const ASSIGNED = 'The bucket has channels: one to delete must have none, and one to add must not have that channel yet.'

/** The chain's refusals of these commands, in words. */
const REFUSALS: { [Name in keyof (typeof storage)['errors']]?: string } = {
  NoStorageBucketInvitation: 'Nobody is invited to this bucket.',
  StorageProviderAlreadySet: 'This bucket has an operator already.',
  StorageProviderMustBeSet: 'This bucket has no operator.',
  InvitedStorageProvider: 'A worker is invited to this bucket already. Cancel that invitation first.',
  StorageBucketIsNotBoundToBag: NOT_ASSIGNED,
  StorageBucketIsBoundToBag: ASSIGNED,
  StorageBucketDoesntAcceptNewBags: CLOSED,
  StorageBucketPerBagLimitExceeded: AT_LIMIT,
  CannotDeleteNonEmptyStorageBucket: 'This bucket still has files. Move its channels to other buckets first.',
  VoucherMaxObjectSizeLimitExceeded: 'That size is above the network’s limit for a bucket. Raise that first.',
  VoucherMaxObjectNumberLimitExceeded: 'That many files are above the network’s limit for a bucket. Raise that first.',
  StorageBucketObjectSizeLimitReached: 'A bucket to add has too little room for the channel.',
  StorageBucketObjectNumberLimitReached: 'A bucket to add cannot take that many more files.',
  StorageBucketsPerBagLimitTooLow: 'The chain does not allow so low a limit.',
  StorageBucketsPerBagLimitTooHigh: 'The chain does not allow so high a limit.',
  NumberOfStorageBucketsOutsideOfAllowedContraints: OUT_OF_RANGE,
  BlacklistSizeLimitExceeded: 'The list of banned files has no room for these.',
  MaxDistributionBucketFamilyNumberLimitExceeded: 'The chain allows no more families.',
  DistributionFamilyBoundToBagCreationPolicy: 'New channels are still given buckets of this family. Change that first.',
  DistributionBucketIsNotBoundToBag: NOT_ASSIGNED,
  DistributionBucketIsBoundToBag: ASSIGNED,
  DistributionBucketDoesntAcceptNewBags: CLOSED,
  MaxDistributionBucketNumberPerBagLimitExceeded: AT_LIMIT,
  DistributionBucketsPerBagLimitTooLow: 'The chain does not allow so low a limit.',
  DistributionBucketsPerBagLimitTooHigh: 'The chain does not allow so high a limit.',
  NumberOfDistributionBucketsOutsideOfAllowedContraints: OUT_OF_RANGE,
  DistributionProviderOperatorAlreadyInvited: 'This worker is invited already.',
  DistributionProviderOperatorSet: 'The bucket has operators: one to delete must have none, and none is invited twice.',
  NoDistributionBucketInvitation: 'This bucket has no such invitation.',
  MustBeDistributionProviderOperatorForBucket: 'This bucket has no such operator.',
  MaxNumberOfPendingInvitationsLimitForDistributionBucketReached: 'This bucket has no room for more invitations.',
  MaxNumberOfOperatorsPerDistributionBucketReached: 'This bucket has no room for more operators.',
}

/** For the message of a `CallFailedError`, such as `storage.StorageProviderAlreadySet`. */
export const refusalInWords = (reason: string): string | undefined =>
  (REFUSALS as Record<string, string>)[reason.replace('storage.', '')]

/** A distribution bucket has any number of operators, each invited by the lead. */
import type { Address } from '#protocol/address.ts'
import type { DistributionBucketId } from '#protocol/chain/pallets/storage-types.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers, Runtime } from '../../runtime/runtime.ts'
import { signedWorker } from '../working-group/auth.ts'
import { ensureDistributionLead } from './leads.ts'
import { distributionBucket } from './records.ts'

function ensureOperator(rt: Runtime, signer: Address, workerId: bigint, bucketId: DistributionBucketId): void {
  signedWorker(rt, 'distributionWorkingGroup', signer, workerId)
  ensure(
    distributionBucket(rt, bucketId).get().operators.has(workerId),
    'storage.MustBeDistributionProviderOperatorForBucket',
  )
}

export const distributionOperatorCalls = {
  inviteDistributionBucketOperator(rt, signer, args) {
    const { bucketId, operatorWorkerId: workerId } = args
    ensureDistributionLead(rt, signer)
    const bucket = distributionBucket(rt, bucketId)
    const { pendingInvitations, operators } = bucket.get()
    ensure(
      rt.db.distributionWorkingGroup.workerById(workerId).exists(),
      'storage.DistributionProviderOperatorDoesntExist',
    )
    ensure(!pendingInvitations.has(workerId), 'storage.DistributionProviderOperatorAlreadyInvited')
    ensure(!operators.has(workerId), 'storage.DistributionProviderOperatorSet')
    ensure(
      pendingInvitations.size < rt.constants.storage.maxNumberOfPendingInvitationsPerDistributionBucket,
      'storage.MaxNumberOfPendingInvitationsLimitForDistributionBucketReached',
    )
    bucket.patch({ pendingInvitations: pendingInvitations.add(workerId) })
    rt.emit('storage.DistributionBucketOperatorInvited', args)
  },

  cancelDistributionBucketOperatorInvite(rt, signer, args) {
    ensureDistributionLead(rt, signer)
    const bucket = distributionBucket(rt, args.bucketId)
    const { pendingInvitations } = bucket.get()
    ensure(pendingInvitations.delete(args.operatorWorkerId), 'storage.NoDistributionBucketInvitation')
    bucket.patch({ pendingInvitations })
    rt.emit('storage.DistributionBucketInvitationCancelled', args)
  },

  removeDistributionBucketOperator(rt, signer, args) {
    ensureDistributionLead(rt, signer)
    const bucket = distributionBucket(rt, args.bucketId)
    const { operators } = bucket.get()
    ensure(operators.delete(args.operatorWorkerId), 'storage.MustBeDistributionProviderOperatorForBucket')
    bucket.patch({ operators })
    rt.emit('storage.DistributionBucketOperatorRemoved', args)
  },

  acceptDistributionBucketInvitation(rt, signer, args) {
    signedWorker(rt, 'distributionWorkingGroup', signer, args.workerId)
    const bucket = distributionBucket(rt, args.bucketId)
    const { pendingInvitations, operators } = bucket.get()
    ensure(pendingInvitations.delete(args.workerId), 'storage.NoDistributionBucketInvitation')
    ensure(
      operators.size < rt.constants.storage.maxNumberOfOperatorsPerDistributionBucket,
      'storage.MaxNumberOfOperatorsPerDistributionBucketReached',
    )
    bucket.patch({ pendingInvitations, operators: operators.add(args.workerId) })
    rt.emit('storage.DistributionBucketInvitationAccepted', args)
  },

  setDistributionOperatorMetadata(rt, signer, args) {
    ensureOperator(rt, signer, args.workerId, args.bucketId)
    rt.emit('storage.DistributionBucketMetadataSet', args)
  },

  distributionOperatorRemark(rt, signer, args) {
    ensureOperator(rt, signer, args.workerId, args.distributionBucketId)
    rt.emit('storage.DistributionOperatorRemarked', args)
  },
} satisfies Handlers<'storage'>

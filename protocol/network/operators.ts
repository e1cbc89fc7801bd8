/** An operator need not say which worker they are: the bucket on chain does. */
import { call } from '../chain/call.ts'
import type { DistributionBucketId } from '../chain/pallets/storage-types.ts'
import { command, type Role } from './command.ts'
import { field, optional, refuse, type ChainView } from './fields.ts'
import { encodeNodeMetadata, nodeMetadataFields } from './metadata-fields.ts'
import { distributionBucket, storageBucket, worker } from './subjects.ts'

const ACCEPTING = { title: 'Accept an invitation', done: 'You run the bucket now. Publish your node’s address next.' }
const PUBLISHING = {
  title: 'Publish a node’s details',
  description: 'Apps and other nodes find your node by them. They are public, and stay in the chain’s history.',
  done: 'The details are published.',
}

const statusOf = async ({ read }: ChainView, bucketId: bigint) =>
  (await read('storage.storageBucketById', bucketId))!.operatorStatus

const transactor = field('Transactor account', 'address', (text) => text, {
  hint: 'The address of the key that your node signs with. It needs JOY for fees.',
})

export const storageOperator = {
  title: 'Storage operator',
  group: 'storageWorkingGroup',
  commands: {
    'accept-invitation': command({
      ...ACCEPTING,
      description: 'Your node then keeps the files of the bucket’s channels.',
      fields: { bucket: storageBucket(), transactor },
      async senders({ bucket }, chain) {
        const status = await statusOf(chain, bucket)
        return 'InvitedStorageWorker' in status
          ? [status.InvitedStorageWorker]
          : refuse('Nobody is invited to this bucket.')
      },
      call: async ({ bucket, transactor }, { workerId, chain }) =>
        call('storage.acceptStorageBucketInvitation', {
          workerId,
          storageBucketId: bucket,
          transactorAccountId: (await chain.parseAddress(transactor)) ?? refuse('The transactor is not an address.'),
        }),
    }),

    'set-metadata': command({
      ...PUBLISHING,
      fields: { bucket: storageBucket(), ...nodeMetadataFields },
      async senders({ bucket }, chain) {
        const status = await statusOf(chain, bucket)
        return 'StorageWorker' in status ? [status.StorageWorker[0]] : refuse('This bucket has no operator.')
      },
      call: ({ bucket, ...metadata }, { workerId }) =>
        call('storage.setStorageOperatorMetadata', {
          workerId,
          storageBucketId: bucket,
          metadata: encodeNodeMetadata(metadata),
        }),
    }),
  },
} satisfies Role

const seat = {
  bucket: distributionBucket(),
  worker: { ...optional(worker('distributionWorkingGroup')), hint: 'Needed only if you hold two roles in the group.' },
}

const among =
  (list: 'pendingInvitations' | 'operators', none: string) =>
  async (input: { bucket: DistributionBucketId; worker?: bigint }, { read }: ChainView): Promise<bigint[]> => {
    const { distributionBucketFamilyId: familyId, distributionBucketIndex: index } = input.bucket
    const bucket = await read('storage.distributionBucketByFamilyIdById', familyId, index)
    const workers = [...bucket[list]].filter((id) => id === (input.worker ?? id))
    return workers.length ? workers : refuse(none)
  }

export const distributionOperator = {
  title: 'Distribution operator',
  group: 'distributionWorkingGroup',
  commands: {
    'accept-invitation': command({
      ...ACCEPTING,
      description: 'Your node then delivers the bucket’s channels to viewers.',
      fields: seat,
      senders: among('pendingInvitations', 'This bucket has no such invitation.'),
      call: ({ bucket }, { workerId }) =>
        call('storage.acceptDistributionBucketInvitation', { workerId, bucketId: bucket }),
    }),

    'set-metadata': command({
      ...PUBLISHING,
      fields: { ...seat, ...nodeMetadataFields },
      senders: among('operators', 'This bucket has no such operator.'),
      call: (input, { workerId }) =>
        call('storage.setDistributionOperatorMetadata', {
          workerId,
          bucketId: input.bucket,
          metadata: encodeNodeMetadata(input),
        }),
    }),
  },
} satisfies Role

import { atomically, call, eventNamed, type Call } from '../chain/call.ts'
import type { BagId, DistributionBucketId } from '../chain/pallets/storage-types.ts'
import { formatDistributionBucketId, parseId } from '../ids.ts'
import { command, type Role } from './command.ts'
import { count, field, listOf, optional, refuse, yesOrNo } from './fields.ts'
import { encodeFamilyMetadata, familyMetadataFields } from './metadata-fields.ts'
import { bags, bagType, distributionBucket, family, worker } from './subjects.ts'

const group = 'distributionWorkingGroup'
const bucket = distributionBucket()
const accepting = yesOrNo('Takes new channels')

function parseShare(text: string): [familyId: bigint, buckets: number] {
  const [, familyId = '', buckets] = /^(\d+):(\d{1,4})$/.exec(text) ?? []
  return [parseId(familyId) ?? refuse('“{0}” is not a family and a count. Write it as 0:2.', text), Number(buckets)]
}

const shares = listOf(
  field('Buckets from each family', 'family:count', parseShare, {
    hint: 'Such as 0:2, 1:1 for two buckets from family 0 and one from family 1.',
    check: async ([familyId], chain) => family.check?.(familyId, chain),
  }),
)

/** The chain takes one family at a time. Those that lose buckets go first, to stay within the limit for a bag. */
function bagChanges(bagId: BagId, add: DistributionBucketId[], remove: DistributionBucketId[]): Call[] {
  const families = new Set([...remove, ...add].map((id) => id.distributionBucketFamilyId))
  return [...families].map((familyId) => {
    const indices = (ids: DistributionBucketId[]): Set<bigint> =>
      new Set(ids.filter((id) => id.distributionBucketFamilyId === familyId).map((id) => id.distributionBucketIndex))
    const change = { addBucketsIndices: indices(add), removeBucketsIndices: indices(remove) }
    return call('storage.updateDistributionBucketsForBag', { bagId, familyId, ...change })
  })
}

const familyCommands = {
  'create-bucket-family': command({
    title: 'Create a family',
    description: 'A family is the buckets that serve one region.',
    done: 'Family {0} is created.',
    fields: {},
    call: () => call('storage.createDistributionBucketFamily', {}),
    created: (events) => String(eventNamed(events, 'storage.DistributionBucketFamilyCreated').familyId),
  }),

  'set-bucket-family-metadata': command({
    title: 'Describe a family',
    description: 'Its name, and the part of the world that it serves.',
    done: 'The description is saved.',
    fields: { family, ...familyMetadataFields },
    call: ({ family, ...metadata }) =>
      call('storage.setDistributionBucketFamilyMetadata', {
        familyId: family,
        metadata: encodeFamilyMetadata(metadata),
      }),
  }),

  'delete-bucket-family': command({
    title: 'Delete a family',
    description: 'Its buckets must have no channels, and new channels must not be given any of them.',
    done: 'The family is deleted.',
    fields: { family },
    call: (input) => call('storage.deleteDistributionBucketFamily', { familyId: input.family }),
  }),
}

const operator = { bucket, worker: worker(group) }

const bucketCommands = {
  'create-bucket': command({
    title: 'Create a bucket',
    description: 'The operators of a bucket all deliver the same channels to viewers.',
    done: 'Bucket {0} is created.',
    fields: { family, accepting },
    call: (input) =>
      call('storage.createDistributionBucket', { familyId: input.family, acceptingNewBags: input.accepting }),
    created: (events) => formatDistributionBucketId(eventNamed(events, 'storage.DistributionBucketCreated').bucketId),
  }),

  'invite-bucket-operator': command({
    title: 'Invite an operator',
    description: 'The worker delivers the bucket’s channels once they accept.',
    done: 'The worker is invited.',
    fields: operator,
    call: (input) =>
      call('storage.inviteDistributionBucketOperator', { bucketId: input.bucket, operatorWorkerId: input.worker }),
  }),

  'cancel-invitation': command({
    title: 'Cancel an invitation',
    description: 'The worker can then no longer join the bucket.',
    done: 'The invitation is cancelled.',
    fields: operator,
    call: (input) =>
      call('storage.cancelDistributionBucketOperatorInvite', {
        bucketId: input.bucket,
        operatorWorkerId: input.worker,
      }),
  }),

  'remove-bucket-operator': command({
    title: 'Remove an operator',
    description: 'Viewers are no longer sent to their node. They keep their role in the group.',
    done: 'The operator is removed.',
    fields: operator,
    call: (input) =>
      call('storage.removeDistributionBucketOperator', { bucketId: input.bucket, operatorWorkerId: input.worker }),
  }),

  'update-bucket-status': command({
    title: 'Open or close a bucket',
    description: 'A closed bucket keeps its channels, and gets no new ones.',
    done: 'The bucket is changed.',
    fields: { bucket, accepting },
    call: (input) =>
      call('storage.updateDistributionBucketStatus', { bucketId: input.bucket, acceptingNewBags: input.accepting }),
  }),

  'update-bucket-mode': command({
    title: 'Pause or resume a bucket',
    description: 'No viewer is sent to a paused bucket.',
    done: 'The bucket is changed.',
    fields: { bucket, distributing: yesOrNo('Delivers to viewers') },
    call: ({ bucket, distributing }) =>
      call('storage.updateDistributionBucketMode', { bucketId: bucket, distributing }),
  }),

  'delete-bucket': command({
    title: 'Delete a bucket',
    description: 'Only a bucket without channels and operators can be deleted.',
    done: 'The bucket is deleted.',
    fields: { bucket },
    call: (input) => call('storage.deleteDistributionBucket', { bucketId: input.bucket }),
  }),

  'update-bag': command({
    title: 'Change who delivers channels',
    description: 'Viewers are sent to the added buckets at once.',
    done: 'The channels’ buckets are changed.',
    fields: {
      bags,
      add: optional(listOf(distributionBucket('Buckets to add'))),
      remove: optional(listOf(distributionBucket('Buckets to remove'))),
    },
    call({ bags, add, remove }) {
      if (!add && !remove) refuse('Name a bucket to add or to remove.')
      return atomically(bags.flatMap((bagId) => bagChanges(bagId, add ?? [], remove ?? [])))
    },
  }),
}

const ruleCommands = {
  'update-dynamic-bag-policy': command({
    title: 'Set the buckets for new channels',
    description: 'How many buckets of each family deliver a new channel. Those that exist stay as they are.',
    done: 'The buckets for new channels are set.',
    fields: { type: bagType, families: shares },
    call: ({ type, families }) =>
      call('storage.updateFamiliesInDynamicBagCreationPolicy', { dynamicBagType: type, families: new Map(families) }),
  }),

  'set-buckets-per-bag-limit': command({
    title: 'Limit the buckets of a channel',
    description: 'The most distribution buckets that one channel may be given.',
    done: 'The limit is set.',
    fields: { limit: count('Most buckets') },
    call: ({ limit }) => call('storage.updateDistributionBucketsPerBagLimit', { newLimit: limit }),
  }),
}

export const distributionLead = {
  title: 'Distribution lead',
  group,
  commands: { ...familyCommands, ...bucketCommands, ...ruleCommands },
} satisfies Role

import { atomically, call, eventNamed } from '../chain/call.ts'
import { command, type Role } from './command.ts'
import { count, joy, listOf, optional, refuse, size, whole, yesOrNo } from './fields.ts'
import { bags, bagType, hashes, storageBucket, worker } from './subjects.ts'

const group = 'storageWorkingGroup'
const bucket = storageBucket()
const limits = { size: size('Size limit'), files: whole('File limit') }
const accepting = yesOrNo('Takes new channels')

const bucketCommands = {
  'create-bucket': command({
    title: 'Create a bucket',
    description: 'A bucket is one operator’s undertaking to keep files, up to its limits.',
    done: 'Bucket {0} is created.',
    fields: { ...limits, accepting, worker: optional(worker(group, 'Worker to invite')) },
    call: (input) =>
      call('storage.createStorageBucket', {
        inviteWorker: input.worker ?? null,
        acceptingNewBags: input.accepting,
        sizeLimit: input.size,
        objectsLimit: input.files,
      }),
    created: (events) => String(eventNamed(events, 'storage.StorageBucketCreated').storageBucketId),
  }),

  'invite-operator': command({
    title: 'Invite an operator',
    description: 'The worker runs the bucket once they accept.',
    done: 'The worker is invited.',
    fields: { bucket, worker: worker(group) },
    call: (input) =>
      call('storage.inviteStorageBucketOperator', { storageBucketId: input.bucket, operatorId: input.worker }),
  }),

  'cancel-invite': command({
    title: 'Cancel an invitation',
    description: 'The bucket is then free for another worker.',
    done: 'The invitation is cancelled.',
    fields: { bucket },
    call: (input) => call('storage.cancelStorageBucketOperatorInvite', { storageBucketId: input.bucket }),
  }),

  'remove-operator': command({
    title: 'Remove an operator',
    description: 'Their copies of the bucket’s files no longer count. They keep their role in the group.',
    done: 'The operator is removed.',
    fields: { bucket },
    call: (input) => call('storage.removeStorageBucketOperator', { storageBucketId: input.bucket }),
  }),

  'set-bucket-limits': command({
    title: 'Change a bucket’s limits',
    description: 'A channel takes no more files once any of its buckets is full.',
    done: 'The limits are changed.',
    fields: { bucket, ...limits },
    call: (input) =>
      call('storage.setStorageBucketVoucherLimits', {
        storageBucketId: input.bucket,
        newObjectsSizeLimit: input.size,
        newObjectsNumberLimit: input.files,
      }),
  }),

  'update-bucket-status': command({
    title: 'Open or close a bucket',
    description: 'A closed bucket keeps its channels, and gets no new ones.',
    done: 'The bucket is changed.',
    fields: { bucket, accepting },
    call: (input) =>
      call('storage.updateStorageBucketStatus', { storageBucketId: input.bucket, acceptingNewBags: input.accepting }),
  }),

  'delete-bucket': command({
    title: 'Delete a bucket',
    description: 'Only a bucket without channels can be deleted.',
    done: 'The bucket is deleted.',
    fields: { bucket },
    call: (input) => call('storage.deleteStorageBucket', { storageBucketId: input.bucket }),
  }),

  'update-bag': command({
    title: 'Change where channels are stored',
    description: 'Added buckets fetch the files from the others. Remove a bucket only after they have done so.',
    done: 'The channels’ buckets are changed.',
    fields: {
      bags,
      add: optional(listOf(storageBucket('Buckets to add'))),
      remove: optional(listOf(storageBucket('Buckets to remove'))),
    },
    call({ bags, add, remove }) {
      if (!add && !remove) refuse('Name a bucket to add or to remove.')
      const change = { addBuckets: new Set(add), removeBuckets: new Set(remove) }
      return atomically(bags.map((bagId) => call('storage.updateStorageBucketsForBag', { bagId, ...change })))
    },
  }),
}

const ruleCommands = {
  'update-dynamic-bag-policy': command({
    title: 'Set the number of copies',
    description: 'How many buckets keep the files of each new channel. Those that exist stay as they are.',
    done: 'The number of copies is set.',
    fields: { type: bagType, copies: count('Copies') },
    call: ({ type, copies }) =>
      call('storage.updateNumberOfStorageBucketsInDynamicBagCreationPolicy', {
        dynamicBagType: type,
        numberOfStorageBuckets: copies,
      }),
  }),

  'update-bag-limit': command({
    title: 'Limit the buckets of a channel',
    description: 'The most storage buckets that one channel may be given.',
    done: 'The limit is set.',
    fields: { limit: count('Most buckets') },
    call: ({ limit }) => call('storage.updateStorageBucketsPerBagLimit', { newLimit: limit }),
  }),

  'update-voucher-limits': command({
    title: 'Limit the size of buckets',
    description: 'The highest limits that a bucket may be given.',
    done: 'The limits are set.',
    fields: limits,
    call: ({ size, files }) =>
      call('storage.updateStorageBucketsVoucherMaxLimits', { newObjectsSize: size, newObjectsNumber: files }),
  }),

  'update-data-fee': command({
    title: 'Set the storage price',
    description: 'What members pay once for each MiB that they upload.',
    done: 'The price is set.',
    fields: { fee: joy('JOY for each MiB') },
    call: ({ fee }) => call('storage.updateDataSizeFee', { newDataSizeFee: fee }),
  }),

  'update-data-object-bloat-bond': command({
    title: 'Set the deposit for a file',
    description: 'Members get it back when they delete the file.',
    done: 'The deposit is set.',
    fields: { deposit: joy('JOY for each file') },
    call: ({ deposit }) => call('storage.updateDataObjectStateBloatBond', { stateBloatBond: deposit }),
  }),

  'set-global-uploading-status': command({
    title: 'Pause or resume uploads',
    description: 'While uploads are paused, nobody on the network can add a file.',
    done: 'The setting is changed.',
    fields: { allowed: yesOrNo('Uploads are allowed') },
    call: ({ allowed }) => call('storage.updateUploadingBlockedStatus', { newStatus: !allowed }),
  }),

  'update-blacklist': command({
    title: 'Ban or allow files',
    description: 'A banned file cannot be uploaded again. Copies that are stored already stay.',
    done: 'The list of banned files is changed.',
    fields: { add: optional(hashes('Files to ban')), remove: optional(hashes('Files to allow again')) },
    call({ add, remove }) {
      if (!add && !remove) refuse('Name a file to ban or to allow.')
      return call('storage.updateBlacklist', { addHashes: new Set(add), removeHashes: new Set(remove) })
    },
  }),
}

export const storageLead = {
  title: 'Storage lead',
  group,
  commands: { ...bucketCommands, ...ruleCommands },
} satisfies Role

/** Fields that name something on chain. */
import { textToHex, type Hex } from '../bytes.ts'
import type { BagId, DistributionBucketId, DynamicBagType } from '../chain/pallets/storage-types.ts'
import { channelBag, formatBagId, formatDistributionBucketId, parseBagId, parseId } from '../ids.ts'
import type { NodeGroup } from './command.ts'
import { choice, field, listOf, refuse, whole, type Field } from './fields.ts'

export const storageBucket = (label = 'Bucket'): Field<bigint> =>
  whole(label, {
    check: async (id, { find }) =>
      (await find('storage.storageBucketById', id)) ?? refuse('There is no storage bucket {0}.', id),
  })

export const family = whole('Family', {
  check: async (id, { find }) =>
    (await find('storage.distributionBucketFamilyById', id)) ?? refuse('There is no family {0}.', id),
})

function parseDistributionBucket(text: string): DistributionBucketId {
  const [familyId = null, index = null, ...rest] = text.split(':').map(parseId)
  if (familyId === null || index === null || rest.length) refuse('“{0}” is not a bucket. Write it as 0:1.', text)
  return { distributionBucketFamilyId: familyId, distributionBucketIndex: index }
}

export const distributionBucket = (label = 'Bucket'): Field<DistributionBucketId> =>
  field(label, 'family:index', parseDistributionBucket, {
    hint: 'Its family and its number there, such as 0:1.',
    check: async (id, { find }) =>
      (await find(
        'storage.distributionBucketByFamilyIdById',
        id.distributionBucketFamilyId,
        id.distributionBucketIndex,
      )) ?? refuse('There is no distribution bucket {0}.', formatDistributionBucketId(id)),
  })

export const worker = (group: NodeGroup, label = 'Worker'): Field<bigint> =>
  whole(label, {
    hint: 'Their number in the working group.',
    check: async (id, { find }) =>
      (await find(`${group}.workerById`, id)) ?? refuse('The group has no worker {0}.', id),
  })

function parseBag(text: string): BagId {
  const channelId = parseId(text)
  return (
    (channelId === null ? parseBagId(text) : channelBag(channelId)) ?? refuse('“{0}” names no channel or bag.', text)
  )
}

export const bags: Field<BagId[]> = listOf(
  field('Channels', 'bag', parseBag, {
    hint: 'Channel numbers, or bag ids such as dynamic:channel:7 or static:council.',
    check: async (id, { find }) =>
      'Static' in id || ((await find('storage.bags', id)) ?? refuse('There is no {0}.', formatBagId(id))),
  }),
)

const owner = choice('For each new', { channel: 'Channel', member: 'Member' })

export const bagType: Field<DynamicBagType> = {
  ...owner,
  check: undefined,
  parse: (text) => (owner.parse(text) === 'channel' ? 'Channel' : 'Member'),
}

const parseHash = (text: string): Hex =>
  /^[1-9A-HJ-NP-Za-km-z]{46}$/.test(text) ? textToHex(text) : refuse('“{0}” is not a content hash.', text)

export const hashes = (label: string): Field<Hex[]> =>
  listOf(field(label, 'hash', parseHash), { hint: 'Content hashes of 46 characters.', isLong: true })

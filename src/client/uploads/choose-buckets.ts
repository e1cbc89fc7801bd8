import type { BagPolicy } from '#protocol/chain/pallets/storage-types.ts'
import { parseDistributionBucketId } from '#protocol/ids.ts'
import type { NewChannel } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import { OpenBuckets } from './queries.ts'

/** A channel stays in its buckets, so those with room for its first videos are taken first. */
const ROOMY = { bytes: 10n ** 10n, objects: 100n }

const shuffled = <T>(items: T[]): T[] =>
  items
    .map((item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item)

function take<T>(count: number, items: T[]): T[] {
  if (items.length < count)
    throw new AppError('NoBuckets', t`The network has too few nodes that take new channels. Try again later.`)
  return items.slice(0, count)
}

/** The chain says how many buckets a channel gets. They are drawn from those that have an operator. */
export async function chooseBuckets(
  policy: BagPolicy,
): Promise<Pick<NewChannel, 'storageBuckets' | 'distributionBuckets'>> {
  const open = await fetchQuery(OpenBuckets, {
    storage: { acceptingNewBags_eq: true, operatorStatus: { isTypeOf_eq: 'StorageBucketOperatorStatusActive' } },
    distribution: { acceptingNewBags_eq: true, distributing_eq: true, operators_some: { status_eq: 'ACTIVE' } },
  })
  const isRoomy = (bucket: (typeof open.storageBuckets)[number]): boolean =>
    BigInt(bucket.dataObjectsSizeLimit) - BigInt(bucket.dataObjectsSize) >= ROOMY.bytes &&
    BigInt(bucket.dataObjectCountLimit) - BigInt(bucket.dataObjectsCount) >= ROOMY.objects
  const storage = shuffled(open.storageBuckets).sort((a, b) => Number(isRoomy(b)) - Number(isRoomy(a)))

  const distribution = shuffled(open.distributionBuckets).map(({ id }) => parseDistributionBucketId(id))
  const fromFamily = ([family, count]: [bigint, number]) =>
    take(
      count,
      distribution.filter((id) => id.distributionBucketFamilyId === family),
    )
  return {
    storageBuckets: new Set(take(policy.numberOfStorageBuckets, storage).map(({ id }) => BigInt(id))),
    distributionBuckets: new Set([...policy.families].flatMap(fromFamily)),
  }
}

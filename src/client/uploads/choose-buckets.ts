import type { BagPolicy } from '#protocol/chain/pallets/storage-types.ts'
import { parseDistributionBucketId } from '#protocol/ids.ts'
import type { NewChannel } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import { OpenBuckets } from './queries.ts'

function drawAtRandom<T>(items: T[], count: number): T[] {
  if (items.length < count)
    throw new AppError('NoBuckets', t`The network has too few nodes that take new channels. Try again later.`)
  const left = [...items]
  return Array.from({ length: count }, () => left.splice(Math.floor(Math.random() * left.length), 1)[0]!)
}

/** The chain says how many buckets a channel gets. They are drawn from those that have an operator. */
export async function chooseBuckets(
  policy: BagPolicy,
): Promise<Pick<NewChannel, 'storageBuckets' | 'distributionBuckets'>> {
  const open = await fetchQuery(OpenBuckets, {
    storage: { acceptingNewBags_eq: true, operatorStatus: { isTypeOf_eq: 'StorageBucketOperatorStatusActive' } },
    distribution: { acceptingNewBags_eq: true, distributing_eq: true, operators_some: { status_eq: 'ACTIVE' } },
  })
  const distribution = open.distributionBuckets.map(({ id }) => parseDistributionBucketId(id))
  const fromFamily = ([family, count]: [bigint, number]) =>
    drawAtRandom(
      distribution.filter((id) => id.distributionBucketFamilyId === family),
      count,
    )
  return {
    storageBuckets: new Set(
      drawAtRandom(open.storageBuckets, policy.numberOfStorageBuckets).map(({ id }) => BigInt(id)),
    ),
    distributionBuckets: new Set([...policy.families].flatMap(fromFamily)),
  }
}

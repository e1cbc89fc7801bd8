import * as z from 'zod/mini'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import { fetchQuery } from '#client/graphql/apollo.ts'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import type { BagPolicy } from '#protocol/chain/pallets/storage-types.ts'
import { parseDistributionBucketId } from '#protocol/ids.ts'
import { createChannelCall, type NewChannel } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { OpenBuckets } from '../queries.ts'

export const channelInput = z.object({ title: textInput(100), description: textInput(5000, { isNeeded: false }) })

function drawAtRandom<T>(items: T[], count: number): T[] {
  if (items.length < count)
    throw new AppError('NoBuckets', t`The network has too few nodes that take new channels. Try again later.`)
  const left = [...items]
  return Array.from({ length: count }, () => left.splice(Math.floor(Math.random() * left.length), 1)[0]!)
}

/** The chain says how many buckets a channel gets. They are drawn from those that have an operator. */
async function chooseBuckets(policy: BagPolicy): Promise<Pick<NewChannel, 'storageBuckets' | 'distributionBuckets'>> {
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

export async function createChannel(input: z.infer<typeof channelInput>, report: Report): Promise<void> {
  await runTransaction(report, async ({ memberId, chain }) => {
    const buckets = await chooseBuckets(await chain.read('storage.dynamicBagCreationPolicies', 'Channel'))
    return createChannelCall(chain.read, { memberId, metadata: { ...input, isPublic: true }, files: [], ...buckets })
  })
  showToast(t`Your channel is ready.`)
}

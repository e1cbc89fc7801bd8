import type { BagPolicy } from '#protocol/chain/pallets/storage-types.ts'
import { parseDistributionBucketId } from '#protocol/ids.ts'
import { HEALTH_ROUTES, type NodeKind } from '#protocol/network/health.ts'
import { nodeUrl } from '#protocol/nodes.ts'
import type { NewChannel } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import { config } from '../config.ts'
import { AppError } from '../errors.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import type { ResultOf } from '../graphql/graphql.ts'
import { CheckedNodes, OpenBuckets } from './bucket-queries.ts'

type StorageBucket = ResultOf<typeof OpenBuckets>['storageBuckets'][number]
type Announced = StorageBucket['operatorMetadata']
type Checked = Map<string, ResultOf<typeof CheckedNodes>['networkNodes'][number]>

/** A channel stays in its buckets, so those with room for its first videos are taken first. */
const ROOMY = { bytes: 1e10, files: 100 }

const ANSWER_MS = 4000
/** A form chooses again whenever it works out its cost, so a node's answer is kept for a while. */
const REMEMBER_MS = 20_000

const answers = new Map<string, { until: number; isUp: Promise<boolean> }>()

function answersBrowser(kind: NodeKind, node: Announced): Promise<boolean> {
  const url = nodeUrl(node?.nodeEndpoint, HEALTH_ROUTES[kind])
  if (!url) return Promise.resolve(false)
  const known = answers.get(url)
  if (known && known.until > Date.now()) return known.isUp
  const isUp = fetch(url, { cache: 'no-store', signal: AbortSignal.timeout(ANSWER_MS) })
    .then(async (response) => response.ok && 'version' in ((await response.json()) as object))
    .catch(() => false)
  answers.set(url, { until: Date.now() + REMEMBER_MS, isUp })
  return isUp
}

/** The ids of the nodes that are up. The browser asks them itself where the gateway knows of none, or is an Orion. */
async function aliveAmong(kind: NodeKind, nodes: Announced[], checked: Checked): Promise<Set<string>> {
  const ids = nodes.map((node) => node?.id ?? '')
  const byGateway = ids.filter((id) => checked.get(id)?.status === 'UP')
  if (byGateway.length) return new Set(byGateway)
  const isUp = await Promise.all(nodes.map((node) => answersBrowser(kind, node)))
  return new Set(ids.filter((_, position) => isUp[position]))
}

/** The best by their merit, and by chance among equals. */
function take<T>(count: number, items: T[], merit: (item: T) => number): T[] {
  if (items.length < count)
    throw new AppError('NoBuckets', t`The network has too few nodes that take new channels. Try again later.`)
  return items
    .map((item) => ({ item, rank: merit(item) + Math.random() }))
    .sort((a, b) => b.rank - a.rank)
    .slice(0, count)
    .map(({ item }) => item)
}

/** One full bucket stops every upload to the channel, so none is taken. One that is down only makes up the number. */
function chooseStorage(count: number, buckets: StorageBucket[], alive: Set<string>, checked: Checked): bigint[] {
  const rooms = buckets.map(({ id, ...bucket }) => ({
    id,
    bytes:
      Math.min(Number(bucket.dataObjectsSizeLimit), Number(checked.get(id)?.capacity ?? Infinity)) -
      Number(bucket.dataObjectsSize),
    files: Number(bucket.dataObjectCountLimit) - Number(bucket.dataObjectsCount),
  }))
  const chosen = take(
    count,
    rooms.filter(({ bytes, files }) => bytes > 0 && files > 0),
    ({ id, bytes, files }) => 2 * Number(alive.has(id)) + Number(bytes >= ROOMY.bytes && files >= ROOMY.files),
  )
  if (count && !chosen.some(({ id }) => alive.has(id)))
    throw new AppError('NoBuckets', t`No storage node that takes new channels answers at the moment. Try again later.`)
  return chosen.map(({ id }) => BigInt(id))
}

/** The chain says how many buckets a channel gets. They are drawn from those that are alive and have room. */
export async function chooseBuckets(
  policy: BagPolicy,
): Promise<Pick<NewChannel, 'storageBuckets' | 'distributionBuckets'>> {
  const [{ storageBuckets, distributionBuckets }, health] = await Promise.all([
    fetchQuery(OpenBuckets, {
      storage: { acceptingNewBags_eq: true, operatorStatus: { isTypeOf_eq: 'StorageBucketOperatorStatusActive' } },
      distribution: { acceptingNewBags_eq: true, distributing_eq: true, operators_some: { status_eq: 'ACTIVE' } },
    }),
    config.gatewayFeatures ? fetchQuery(CheckedNodes, {}) : null,
  ])
  const checked: Checked = new Map(health?.networkNodes.map((node) => [node.id, node]))
  const keepers = storageBuckets.map(({ operatorMetadata }) => operatorMetadata)
  const couriers = distributionBuckets.flatMap(({ operators }) => operators.map(({ metadata }) => metadata))
  const [storing, delivering] = await Promise.all([
    aliveAmong('STORAGE', keepers, checked),
    aliveAmong('DISTRIBUTOR', couriers, checked),
  ])

  const fromFamily = ([family, count]: [bigint, number]) =>
    take(
      count,
      distributionBuckets.filter(({ id }) => parseDistributionBucketId(id).distributionBucketFamilyId === family),
      ({ operators }) => Number(operators.some(({ id }) => delivering.has(id))),
    ).map(({ id }) => parseDistributionBucketId(id))
  return {
    storageBuckets: new Set(chooseStorage(policy.numberOfStorageBuckets, storageBuckets, storing, checked)),
    distributionBuckets: new Set([...policy.families].flatMap(fromFamily)),
  }
}

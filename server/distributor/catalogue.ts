/** Asks the gateway, as a visitor would, what may be delivered. So whatever it hides from visitors is unknown here. */
import DataLoader from 'dataloader'
import { LRUCache } from 'lru-cache'
import { HttpError } from '#server/service/errors.ts'
import type { Expected } from '#server/service/files.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import type { Wanted } from '#server/service/sources.ts'
import type { DistributorSettings } from './settings.ts'

export type Asset = Expected & Wanted

interface Indexed {
  id: string
  size: string
  ipfsHash: string
  isAccepted: boolean
  storageBag: {
    storageBuckets: { storageBucket: { operatorMetadata: { nodeEndpoint: string | null } | null } }[]
    distributionBuckets: {
      distributionBucket: { id: string; distributing: boolean; operators: { workerId: number; status: string }[] }
    }[]
  }
}

const QUERY = `query Assets($ids: [String!], $limit: Int) {
  objects: storageDataObjects(where: { id_in: $ids }, limit: $limit) {
    id size ipfsHash isAccepted
    storageBag {
      storageBuckets { storageBucket { operatorMetadata { nodeEndpoint } } }
      distributionBuckets { distributionBucket { id distributing operators { workerId status } } }
    }
  }
}`

/** The chain checks only a hash's length, and a hash names a file here. */
const BASE58 = /^[1-9A-HJ-NP-Za-km-z]+$/
const BATCH_SIZE = 100

/** An object, or why it is not delivered. */
type Verdict = Asset | { status: number; reason: string }

export class Catalogue {
  readonly #workerId: number
  readonly #settings: DistributorSettings
  /** The lookups of one moment, such as a page's thumbnails, share a query. */
  readonly #loader: DataLoader<string, Verdict>
  readonly #verdicts: LRUCache<string, Verdict>

  constructor(graphqlUrl: string, workerId: number, settings: DistributorSettings) {
    this.#workerId = workerId
    this.#settings = settings
    this.#loader = new DataLoader(
      async (ids) => {
        const { objects } = await queryGraphql<{ objects: Indexed[] }>(graphqlUrl, QUERY, { ids, limit: ids.length })
        return ids.map((id) => this.#judge(objects.find((object) => object.id === id)))
      },
      { cache: false, maxBatchSize: BATCH_SIZE, batchScheduleFn: (run) => setImmediate(run) },
    )
    this.#verdicts = new LRUCache({
      max: 50_000,
      ttl: Math.ceil(settings.recheckSeconds * 1000),
      noDeleteOnStaleGet: true,
      fetchMethod: async (id, last, { options }) => {
        // While the gateway is down, its last answers stand.
        const verdict = await this.#loader.load(id).catch(() => last)
        // An object that is unknown or unaccepted now may be neither in a moment.
        if (verdict && 'reason' in verdict) options.ttl = 1
        return verdict
      },
    })
  }

  async lookUp(objectId: bigint): Promise<Asset> {
    const verdict = await this.#verdicts.fetch(String(objectId))
    if (!verdict) throw new HttpError(503, 'The gateway does not answer, so this object cannot be looked up')
    if ('reason' in verdict) throw new HttpError(verdict.status, verdict.reason)
    return verdict
  }

  /** Asks afresh, and throws if the gateway does not answer. */
  async isDelivered(objectId: string): Promise<boolean> {
    return !('reason' in (await this.#loader.load(objectId)))
  }

  #judge(object: Indexed | undefined): Verdict {
    if (!object || !BASE58.test(object.ipfsHash)) return { status: 404, reason: 'Data object does not exist' }
    const { storageBuckets, distributionBuckets } = object.storageBag
    const isOurs = distributionBuckets.some(
      ({ distributionBucket: { id, distributing, operators } }) =>
        distributing &&
        (this.#settings.buckets?.includes(id) ?? true) &&
        operators.some(({ workerId, status }) => workerId === this.#workerId && status === 'ACTIVE'),
    )
    if (!isOurs) return { status: 421, reason: 'Data object not served by this node' }
    if (!object.isAccepted) return { status: 404, reason: 'Data object has not been uploaded yet' }
    const endpoints = storageBuckets.flatMap(({ storageBucket }) => storageBucket.operatorMetadata?.nodeEndpoint ?? [])
    return { objectId: BigInt(object.id), size: Number(object.size), hash: object.ipfsHash, endpoints }
  }
}

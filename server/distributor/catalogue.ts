import { LRUCache } from 'lru-cache'
import { nodeUrl } from '#protocol/nodes.ts'
import { HttpError } from '#server/service/errors.ts'
import type { Expected } from '#server/service/files.ts'
import { queryGraphql } from '#server/service/graphql.ts'

export interface Asset extends Expected {
  /** Its URL on each storage node that should hold it. */
  sources: string[]
}

interface Indexed {
  size: string
  ipfsHash: string
  isAccepted: boolean
  storageBag: {
    storageBuckets: { storageBucket: { operatorMetadata: { nodeEndpoint: string | null } | null } }[]
    distributionBuckets: {
      distributionBucket: { distributing: boolean; operators: { workerId: number; status: string }[] }
    }[]
  }
}

const QUERY = `query Asset($id: String!) {
  object: storageDataObjectById(id: $id) {
    size ipfsHash isAccepted
    storageBag {
      storageBuckets { storageBucket { operatorMetadata { nodeEndpoint } } }
      distributionBuckets { distributionBucket { distributing operators { workerId status } } }
    }
  }
}`

/** How long a file may still be delivered after it is hidden or deleted. */
const TRUST_MS = 10_000

/** Asks the gateway, as a visitor would, what may be delivered. While the gateway is down, its last answers stand. */
export function createCatalogue(graphqlUrl: string, workerId: number): (objectId: bigint) => Promise<Asset> {
  const answers = new LRUCache<string, { object: Indexed | null }>({
    max: 10_000,
    ttl: TRUST_MS,
    allowStaleOnFetchRejection: true,
    async fetchMethod(id, _stale, { options }) {
      const answer = await queryGraphql<{ object: Indexed | null }>(graphqlUrl, QUERY, { id })
      if (!answer.object?.isAccepted) options.ttl = 1
      return answer
    },
  })

  return async (objectId) => {
    const answer = await answers.fetch(String(objectId))
    if (!answer) throw new HttpError(503, 'The gateway does not answer, so this object cannot be looked up')
    const { object } = answer
    if (!object) throw new HttpError(404, 'Data object does not exist')
    const { storageBuckets, distributionBuckets } = object.storageBag
    const isOurs = distributionBuckets.some(
      ({ distributionBucket: { distributing, operators } }) =>
        distributing && operators.some((operator) => operator.workerId === workerId && operator.status === 'ACTIVE'),
    )
    if (!isOurs) throw new HttpError(421, 'Data object not served by this node')
    if (!object.isAccepted) throw new HttpError(404, 'Data object has not been uploaded yet')
    const sources = storageBuckets.flatMap(
      ({ storageBucket }) => nodeUrl(storageBucket.operatorMetadata?.nodeEndpoint, `files/${objectId}`) ?? [],
    )
    return { size: BigInt(object.size), hash: object.ipfsHash, sources }
  }
}

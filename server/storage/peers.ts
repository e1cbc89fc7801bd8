import { LRUCache } from 'lru-cache'
import { ensureHash, hashOf, type Expected } from '#server/service/files.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import { describeIndex, watchIndexHeight } from '#server/service/index-status.ts'
import type { NodeClient } from '#server/service/node-client.ts'
import { Sources } from '#server/service/sources.ts'

export const NODE_ID_HEADER = 'x-node-id'

const ENDPOINTS = `query Endpoints {
  storageBuckets(where: { operatorStatus: { isTypeOf_eq: "StorageBucketOperatorStatusActive" } }, limit: 1000) {
    id operatorMetadata { nodeEndpoint }
  }
}`

interface Indexed {
  storageBuckets: { id: string; operatorMetadata: { nodeEndpoint: string | null } | null }[]
}

const TRUST_MS = 5000
const PATIENCE_MS = 30_000

/** The other storage nodes. The chain keeps no endpoint in its state, so those come from an index. */
export class Peers {
  readonly sources: Sources
  /** Null while the index does not answer, or without one. */
  readonly indexHeight: () => Promise<number | null>
  readonly #graphqlUrl: string | undefined
  readonly #indexed = new LRUCache<string, Indexed>({
    max: 1,
    ttl: TRUST_MS,
    allowStaleOnFetchRejection: true,
    fetchMethod: (url) => queryGraphql(url, ENDPOINTS),
  })

  constructor(client: NodeClient, graphqlUrl?: string) {
    this.sources = new Sources(client, PATIENCE_MS)
    this.indexHeight = graphqlUrl ? watchIndexHeight(graphqlUrl) : () => Promise.resolve(null)
    this.#graphqlUrl = graphqlUrl
  }

  async endpointsOf(isWanted: (bucketId: bigint) => boolean): Promise<string[]> {
    if (!this.#graphqlUrl) return []
    const indexed = await this.#indexed.fetch(this.#graphqlUrl)
    if (!indexed) throw new Error('The index does not answer, so the other nodes cannot be found')
    return indexed.storageBuckets.flatMap(({ id, operatorMetadata }) =>
      isWanted(BigInt(id)) ? (operatorMetadata?.nodeEndpoint ?? []) : [],
    )
  }

  /** Downloads the node's copy and hashes it. Gives a name for the node if the copy is good, or else null. */
  async proveCopy(endpoint: string, object: Expected & { objectId: bigint }): Promise<string | null> {
    let holder = endpoint
    const bytes = this.sources.read({ ...object, endpoints: [endpoint] }, 0, object.size, ({ headers }) => {
      holder = String(headers[NODE_ID_HEADER] ?? endpoint)
    })
    try {
      ensureHash(await hashOf(bytes), object)
      return holder
    } catch {
      return null
    }
  }

  async status(chainHead: number): Promise<ReturnType<typeof describeIndex>> {
    return describeIndex(this.#graphqlUrl, await this.indexHeight(), chainHead)
  }
}

/** The nodes that operators have announced, each with what the last check found. */
import { sql, type RawBuilder } from 'kysely'
import type { NodeKind, NodeStatus } from '#protocol/network/health.ts'
import type { Database } from '../db/tables.ts'

export interface Node {
  id: string
  kind: NodeKind
  bucketId: string
  workerId: number
  endpoint: string
  countryCode: string | null
  city: string | null
  coordinates: string | null
  capacity: string | null
  status: NodeStatus
  latencyMs: number | null
  version: string | null
  checkedAt: Date | null
  lastUpAt: Date | null
}

const ANNOUNCED = sql`m.id, m.node_endpoint as endpoint, m.country_code, m.city, m.coordinates, m.capacity`

const STORAGE_NODES = sql`
  select 'STORAGE' as kind, b.id as bucket_id, (b.operator_status ->> 'workerId')::integer as worker_id, ${ANNOUNCED}
  from storage_bucket b join storage_bucket_operator_metadata m on m.id = b.id
  where b.operator_status ->> 'isTypeOf' = 'StorageBucketOperatorStatusActive' and m.node_endpoint is not null`

const DISTRIBUTORS = sql`
  select 'DISTRIBUTOR' as kind, o.distribution_bucket_id as bucket_id, o.worker_id, ${ANNOUNCED}
  from distribution_bucket_operator o join distribution_bucket_operator_metadata m on m.id = o.id
  where o.status = 'ACTIVE' and m.node_endpoint is not null`

export const ALL_NODES = sql`(${STORAGE_NODES} union all ${DISTRIBUTORS})`

const withHealth = (nodes: RawBuilder<unknown>): RawBuilder<unknown> => sql`(
  select n.*, coalesce(h.status, 'UNKNOWN') as status, h.latency_ms, h.version, h.checked_at, h.last_up_at
  from (${nodes}) n left join node_health h on h.node_id = n.id and h.endpoint = n.endpoint)`

export async function findNodes(db: Database, kind: NodeKind | null, workerId: number | null): Promise<Node[]> {
  const { rows } = await sql<Node>`
    select * from ${withHealth(ALL_NODES)} node
    where kind = coalesce(${kind}, kind) and worker_id = coalesce(${workerId}, worker_id)
    order by kind desc, length(id), id`.execute(db)
  return rows
}

const SERVING: Record<NodeKind, RawBuilder<unknown>> = {
  STORAGE: sql`storage_bucket_bag link join ${withHealth(STORAGE_NODES)} node on node.bucket_id = link.storage_bucket_id`,
  DISTRIBUTOR: sql`distribution_bucket_bag link
    join distribution_bucket bucket on bucket.id = link.distribution_bucket_id and bucket.distributing
    join ${withHealth(DISTRIBUTORS)} node on node.bucket_id = bucket.id`,
}

/** For each bag, the nodes of that kind which serve it. */
export async function nodesOfBags(db: Database, kind: NodeKind, bagIds: readonly string[]): Promise<Node[][]> {
  const { rows } = await sql<Node & { bagId: string }>`
    select link.bag_id, node.* from ${SERVING[kind]} where link.bag_id = any(${bagIds})`.execute(db)
  const byBag = new Map(bagIds.map((id) => [id, [] as Node[]]))
  for (const node of rows) byBag.get(node.bagId)!.push(node)
  return [...byBag.values()]
}

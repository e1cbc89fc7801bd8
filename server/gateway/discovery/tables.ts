import type { Generated } from 'kysely'
import type { NodeStatus } from '#protocol/network/health.ts'

export interface DiscoveryTables {
  /** By the id of the node's metadata. A row counts only while the node still has this endpoint. */
  nodeHealth: {
    nodeId: string
    endpoint: string
    status: Generated<NodeStatus>
    latencyMs: number | null
    version: string | null
    checkedAt: Date | null
    lastUpAt: Date | null
    /** Whoever moves this into the future has the check to themselves. */
    dueAt: Date
  }
}

export const DISCOVERY_TABLES = [
  `create table node_health (
      node_id text primary key,
      endpoint text not null,
      status text not null default 'UNKNOWN',
      latency_ms integer,
      version text,
      checked_at timestamptz,
      last_up_at timestamptz,
      due_at timestamptz not null
    )`,
]

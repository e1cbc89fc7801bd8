/** Checks each node at intervals. The schedule is in the database, so any number of processes share the work. */
import { sql } from 'kysely'
import type { Logger } from '#server/service/log.ts'
import { createNodeClient, type NodeClient } from '#server/service/node-client.ts'
import { repeat, type Repeating } from '#server/service/repeat.ts'
import type { Database } from '../db/tables.ts'
import { ALL_NODES, type Node } from './nodes.ts'
import { probe, type Finding } from './probe.ts'

/** How soon a new endpoint is noticed. */
const ROUND_MS = 2000
const NODES_PER_ROUND = 50

/** A node that is down is asked sooner, so that it is not passed over for long once it is back. */
const NEXT_CHECK = sql<Date>`now() + interval '30 seconds'`
const NEXT_CHECK_WHEN_DOWN = sql<Date>`now() + interval '10 seconds'`

type Claimed = Pick<Node, 'id' | 'kind' | 'endpoint'>

/** Rows are locked in the order of their ids, so two processes cannot wait for each other. */
async function claimDueNodes(db: Database): Promise<Claimed[]> {
  const { rows } = await sql<Claimed>`
    with due as (
      select n.id, n.kind, n.endpoint from ${ALL_NODES} n
      left join node_health h on h.node_id = n.id and h.endpoint = n.endpoint
      where h.due_at is null or h.due_at <= now() order by h.due_at nulls first limit ${NODES_PER_ROUND}
    ), claimed as (
      insert into node_health as h (node_id, endpoint, due_at) select id, endpoint, ${NEXT_CHECK} from due order by id
      on conflict (node_id) do update set due_at = excluded.due_at where h.due_at <= now()
      returning node_id, endpoint
    )
    select due.* from due join claimed on claimed.node_id = due.id and claimed.endpoint = due.endpoint`.execute(db)
  return rows
}

/** What was found at an endpoint says nothing about the one that has replaced it. */
const forgetFormerEndpoints = (db: Database): Promise<unknown> =>
  sql`delete from node_health where node_id in (
      select node_id from node_health h
      where not exists (select from ${ALL_NODES} n where n.id = h.node_id and n.endpoint = h.endpoint)
      for update skip locked
    )`.execute(db)

const record = (db: Database, { id, endpoint }: Claimed, finding: Finding): Promise<unknown> =>
  db
    .updateTable('nodeHealth')
    .set({
      latencyMs: null,
      ...finding,
      checkedAt: sql`now()`,
      ...(finding.status === 'UP' && { lastUpAt: sql`now()` }),
      dueAt: finding.status === 'DOWN' ? NEXT_CHECK_WHEN_DOWN : NEXT_CHECK,
    })
    .where('nodeId', '=', id)
    .where('endpoint', '=', endpoint)
    .execute()

/** One round. A node that serves several buckets is asked once. */
export async function checkDueNodes(db: Database, nodes: NodeClient, stopping?: AbortSignal): Promise<void> {
  await forgetFormerEndpoints(db)
  const probes = new Map<string, Promise<Finding>>()
  const checks = (await claimDueNodes(db)).map(async (node) => {
    const key = `${node.kind} ${node.endpoint}`
    if (!probes.has(key)) probes.set(key, probe(nodes, node.kind, node.endpoint))
    const finding = await probes.get(key)!
    // A check that our own stop cut short says nothing about the node.
    if (!stopping?.aborted) await record(db, node, finding)
  })
  await Promise.all(checks)
}

export function startHealthChecks(db: Database, allowPrivate: boolean, log: Logger): Repeating {
  const [nodes, stopping] = [createNodeClient({ allowPrivate }), new AbortController()]
  const rounds = repeat(
    ROUND_MS,
    () => checkDueNodes(db, nodes, stopping.signal),
    (err) => log.error({ err }, 'Cannot check the nodes'),
  )
  return {
    async stop() {
      stopping.abort()
      await Promise.all([rounds.stop(), nodes.close()])
    },
  }
}

import { STATUS_RANK } from '#protocol/network/health.ts'
import { kilometresBetween, parseCoordinates, type Coordinates } from '#protocol/network/places.ts'
import type { Node } from './nodes.ts'

type Candidate = Pick<Node, 'status' | 'coordinates' | 'latencyMs'>

/** Nodes within one step of each other count as equals, and share the viewers by chance. */
const STEP = { km: 250, ms: 50 }
const UNMEASURED = Number.MAX_SAFE_INTEGER

function remoteness({ coordinates, latencyMs }: Candidate, viewer: Coordinates | null): number {
  if (!viewer) return latencyMs === null ? UNMEASURED : Math.floor(latencyMs / STEP.ms)
  const place = parseCoordinates(coordinates)
  return place ? Math.floor(kilometresBetween(viewer, place) / STEP.km) : UNMEASURED
}

/**
 * The healthy first, and among them the nearest to the viewer, or else the quickest to answer the gateway. A node that
 * is down stays in the list, since the viewer may reach it. One at a private address stays only if there is no other.
 */
export function rankNodes<T extends Candidate>(nodes: T[], viewer: Coordinates | null): T[] {
  const reachable = nodes.filter(({ status }) => status !== 'REFUSED')
  return (reachable.length ? reachable : nodes)
    .map((node) => ({ node, health: STATUS_RANK[node.status], far: remoteness(node, viewer), lot: Math.random() }))
    .sort((a, b) => a.health - b.health || a.far - b.far || a.lot - b.lot)
    .map(({ node }) => node)
}

export type NodeKind = 'STORAGE' | 'DISTRIBUTOR'

/** `REFUSED` is a node at a private address, which a public gateway does not contact. */
export type NodeStatus = 'UP' | 'UNKNOWN' | 'DOWN' | 'REFUSED'

/** Lower is better. */
export const STATUS_RANK: Record<NodeStatus, number> = { UP: 0, UNKNOWN: 1, DOWN: 2, REFUSED: 3 }

/** The cheapest route at which Colossus and Argus each name their version. */
export const HEALTH_ROUTES: Record<NodeKind, string> = { STORAGE: 'version', DISTRIBUTOR: 'status' }

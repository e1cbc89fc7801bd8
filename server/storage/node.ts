import type { KeyringPair } from '@polkadot/keyring/types'
import type { Chain } from '#server/service/chain.ts'
import type { Logger } from '#server/service/log.ts'
import type { Ledger } from './ledger.ts'
import type { Peers } from './peers.ts'
import type { StorageSettings } from './settings.ts'
import type { Shelves } from './shelves.ts'

export interface Operator {
  chain: Chain
  workerId: bigint
  /** The transactor key, which the operator named when taking on the bucket. */
  key: KeyringPair
}

export type Happening = 'uploaded' | 'replicated' | 'replication_failed' | 'scrubbed' | 'damaged' | 'removed'

/** What the parts of a storage node share. */
export interface Node extends Operator {
  /** New at each start, and sent with every file, so that a node cannot take its own copy for a peer's. */
  id: string
  settings: StorageSettings
  shelves: Shelves
  ledger: Ledger
  peers: Peers
  log: Logger
  /** Aborted when the node closes. */
  closing: AbortSignal
  count: (what: Happening) => void
}

/** A handler for failures in the background. Those that closing the node causes are not worth a line. */
export const logAs =
  ({ log, closing }: Node, message: string, facts = {}) =>
  (err: unknown): void => {
    if (!closing.aborted) log.warn({ err, ...facts }, message)
  }

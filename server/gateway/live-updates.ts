/** How a change made by one process reaches the subscribers of all. */
import { sql } from 'kysely'
import type { Engine } from './db/engine.ts'
import type { Database } from './db/tables.ts'

/**
 * `height`: the index has come further. `entities`: a query of entities may now have another answer.
 * `emptied`: the index must be built again.
 */
export type Topic = 'height' | 'entities' | 'emptied'

const CHANNEL = 'tributary'

/** Inside a transaction, it is heard when that commits, and not at all if it does not. */
export async function announce(db: Database, topic: Topic): Promise<void> {
  await sql`select pg_notify(${CHANNEL}, ${topic})`.execute(db)
}

export interface LiveUpdates {
  /** Returns the function that ends the listening. */
  on: (topic: Topic, listener: () => void) => () => void
  close: () => Promise<void>
}

export async function hearUpdates(engine: Engine): Promise<LiveUpdates> {
  const listeners = new Set<{ topic: Topic; listener: () => void }>()
  const { close } = await engine.listen(CHANNEL, (heard) => {
    for (const { topic, listener } of listeners) if (heard === null || heard === topic) listener()
  })
  return {
    on(topic, listener) {
      const entry = { topic, listener }
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
    close,
  }
}

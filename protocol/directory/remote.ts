import type { Kind, Source } from './ledger.ts'

/** Keeps a request within the gateway's limits also when its ids are long titles. */
const IDS_PER_REQUEST = 250

/** A source that reads from a gateway. `ask` runs its `directoryRecords` query. */
export const remoteSource =
  (ask: (kind: Kind, ids: string[]) => Promise<string[]>): Source =>
  async (kind, ids) => {
    const records: string[] = []
    for (let start = 0; start < ids.length; start += IDS_PER_REQUEST)
      records.push(...(await ask(kind, ids.slice(start, start + IDS_PER_REQUEST))))
    return records.map((record) => JSON.parse(record) as never)
  }

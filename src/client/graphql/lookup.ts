import { useEffect } from 'react'
import { create } from 'zustand'

/** The gateway's limit for one list is well above this. */
const BATCH_SIZE = 100

export interface Lookup<Value> {
  /** Undefined until it is known, and where there is none. */
  useValue: (key: string | null) => Value | undefined
  set: (key: string, value: Value | undefined) => void
}

/** For small things that many rows show: what one render asks for is fetched in one query, after the rows are there. */
export function createLookup<Value>(
  fetchAll: (keys: string[]) => Promise<[key: string, value: Value][]>,
): Lookup<Value> {
  const useValues = create<Map<string, Value | undefined>>(() => new Map())
  const asked = new Set<string>()
  const waiting: string[] = []

  const keep = (entries: [string, Value | undefined][]): void =>
    useValues.setState((values) => new Map([...values, ...entries]), true)

  async function fetchBatch(keys: string[]): Promise<void> {
    const found = await fetchAll(keys).catch(() => [])
    keep(found)
    // What is absent now is asked for again when it is next shown.
    for (const key of keys) if (!found.some(([other]) => other === key)) asked.delete(key)
  }

  function ask(key: string): void {
    if (asked.has(key)) return
    asked.add(key)
    if (waiting.push(key) > 1) return
    setTimeout(() => {
      while (waiting.length) void fetchBatch(waiting.splice(0, BATCH_SIZE))
    })
  }

  return {
    useValue(key) {
      useEffect(() => void (key !== null && ask(key)), [key])
      return useValues((values) => (key === null ? undefined : values.get(key)))
    },
    set: (key, value) => keep([[key, value]]),
  }
}

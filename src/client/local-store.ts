import { createStore, del, entries, get, set } from 'idb-keyval'

/** Values in IndexedDB, which holds files too. A browser may refuse to store; then nothing is found, and `set` says so. */
export interface LocalStore<T> {
  get: (key: string) => Promise<T | undefined>
  all: () => Promise<T[]>
  set: (key: string, value: T) => Promise<boolean>
  remove: (key: string) => Promise<void>
}

interface Entry<T> {
  version: number
  savedAt: number
  value: T
}

/** Entries of another version are left alone. Those older than `keepDays` are dropped at the first write. */
export function localStore<T>(name: string, { version = 1, keepDays = Infinity } = {}): LocalStore<T> {
  const store = createStore(`tributary.${name}`, 'entries')
  const attempt = async <R>(work: () => Promise<R>): Promise<R | undefined> => {
    try {
      return await work()
    } catch {
      return undefined
    }
  }
  const read = async (): Promise<[string, Entry<T>][]> =>
    ((await attempt(() => entries<string, Entry<T>>(store))) ?? []).filter(([, entry]) => entry.version === version)
  const remove = (key: string): Promise<void> => attempt(() => del(key, store))

  let isPruned = keepDays === Infinity
  async function prune(): Promise<void> {
    isPruned = true
    for (const [key, { savedAt }] of await read()) if (Date.now() - savedAt > keepDays * 864e5) await remove(key)
  }

  return {
    async get(key) {
      const entry = await attempt(() => get<Entry<T>>(key, store))
      return entry?.version === version ? entry.value : undefined
    },
    all: async () => (await read()).map(([, { value }]) => value),
    async set(key, value) {
      if (!isPruned) await prune()
      const entry: Entry<T> = { version, savedAt: Date.now(), value }
      return (await attempt(() => set(key, entry, store).then(() => true))) ?? false
    },
    remove,
  }
}

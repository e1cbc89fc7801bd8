/** Values in `localStorage`. Where the browser blocks it, nothing is found, and `writeText` says so. */

function attempt<T>(work: (storage: Storage) => T, otherwise: T): T {
  try {
    return work(localStorage)
  } catch {
    return otherwise
  }
}

export const keysUnder = (prefix: string): string[] =>
  attempt((storage) => Object.keys(storage).filter((key) => key.startsWith(prefix)), [])

export const readText = (key: string): string | null => attempt((storage) => storage.getItem(key), null)

export const writeText = (key: string, text: string): boolean =>
  attempt((storage) => (storage.setItem(key, text), true), false)

export const removeText = (key: string): void => attempt((storage) => storage.removeItem(key), undefined)

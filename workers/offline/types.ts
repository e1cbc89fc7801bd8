export interface Build {
  id: string
  /** What the first screen needs. */
  shell: string[]
  /** The path of a JSON list of every file of code and style. */
  list: string
}

interface Extendable {
  waitUntil: (work: Promise<unknown>) => void
}

interface Events {
  install: Extendable
  activate: Extendable
  /** Any message asks for the whole build to be kept. */
  message: Extendable
  fetch: { request: Request; respondWith: (response: Promise<Response>) => void }
}

/** TypeScript's own types for workers cannot be in one program with those for pages. */
export interface ServiceWorkerScope {
  clients: { claim: () => Promise<void> }
  addEventListener: <Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void) => void
}

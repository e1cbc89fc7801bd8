import type { Class, Entity, ExternalType, Group, Voucher } from './model.ts'

/** What the rules can look up, by kind and id. Those from `curator` on are the chain's, and are only read. */
export interface Records extends Record<ExternalType, true> {
  /** By `class`, `group` or `entity`: how many were ever created, which is also the last id. */
  counter: number
  class: Class
  /** A class's id, by its name. */
  named: string
  group: Group
  entity: Entity
  /** By `voucherId`. */
  voucher: Voucher
  /** By worker id, for the content group's present workers. */
  curator: true
  /** By member id: the channels that the member owns. */
  publisher: string[]
  /** By `<class id>.<title>`: up to two entities. No rule reads it; it serves files that name entities by title. */
  titled: string[]
}

export type Kind = keyof Records

/** Answers in the order of `ids`, with null where there is no such record. */
export type Source = <K extends Kind>(kind: K, ids: string[]) => Promise<(Records[K] | null)[]>

export const EMPTY: Source = (_, ids) => Promise.resolve(ids.map(() => null))

export type Write<K extends Kind = Kind> = {
  [P in K]: { kind: P; id: string; before: Records[P] | null; after: Records[P] | null }
}[K]

/** A source with changes laid over it. It reads each record once, and never changes one in place. */
export class Ledger {
  readonly #source: Source
  readonly #known = new Map<string, unknown>()
  readonly #writes = new Map<string, Write>()

  constructor(source: Source) {
    this.#source = source
  }

  readonly read: Source = async <K extends Kind>(kind: K, ids: string[]) => {
    const missing = [...new Set(ids.filter((id) => !this.#known.has(`${kind}:${id}`)))]
    const found = missing.length ? await this.#source(kind, missing) : []
    for (const [at, id] of missing.entries()) this.#known.set(`${kind}:${id}`, found[at] ?? null)
    return ids.map((id) => this.#known.get(`${kind}:${id}`) as Records[K] | null)
  }

  async get<K extends Kind>(kind: K, id: string): Promise<Records[K] | null> {
    return (await this.read(kind, [id]))[0]!
  }

  /** A record that was not read first is taken to be new. */
  set<K extends Kind>(kind: K, id: string, after: Records[K] | null): void {
    const key = `${kind}:${id}`
    const { before } = this.#writes.get(key) ?? { before: this.#known.get(key) ?? null }
    this.#writes.set(key, { kind, id, before, after } as Write)
    this.#known.set(key, after)
  }

  apply(writes: Write[]): void {
    for (const { kind, id, after } of writes) this.set(kind, id, after)
  }

  /** One for each record, in the order in which they were first changed. */
  get writes(): Write[] {
    return [...this.#writes.values()]
  }
}

import type { Hex } from '#protocol/bytes.ts'

export interface State {
  get: (key: Hex) => Uint8Array | undefined
  /** In ascending order. */
  keys: (prefix: Hex) => Iterable<Hex>
}

/** New values by key; null removes the entry. */
export type Changes = Map<Hex, Uint8Array | null>

/** Changes on top of a state, which can be undone back to any earlier point. */
export class Overlay implements State {
  readonly changes: Changes = new Map()
  readonly #base: State
  readonly #journal: [key: Hex, previous: Uint8Array | null | undefined][] = []

  constructor(base: State) {
    this.#base = base
  }

  get(key: Hex): Uint8Array | undefined {
    const changed = this.changes.get(key)
    return changed === undefined ? this.#base.get(key) : (changed ?? undefined)
  }

  keys(prefix: Hex): Hex[] {
    const changed = [...this.changes.keys()].filter((key) => key.startsWith(prefix))
    const all = new Set([...this.#base.keys(prefix), ...changed])
    return [...all].filter((key) => this.changes.get(key) !== null).sort()
  }

  set(key: Hex, value: Uint8Array | null): void {
    this.#journal.push([key, this.changes.get(key)])
    this.changes.set(key, value)
  }

  /** Returns a function that undoes every change made after this call. */
  checkpoint(): () => void {
    const length = this.#journal.length
    return () => {
      for (const [key, previous] of this.#journal.splice(length).reverse()) {
        if (previous === undefined) this.changes.delete(key)
        else this.changes.set(key, previous)
      }
    }
  }
}

/**
 * LRU-SP (Cheng and Kambayashi, 2000) evicts what has the highest cost: idle time × size ÷ popularity. Items of like
 * size ÷ popularity share a list in order of use, so only each list's oldest has to be looked at.
 */
export interface Used {
  size: number
  popularity: number
  usedAt: number
}

const LISTS = 24

const weightOf = ({ size, popularity }: Used): number => Math.ceil(size / 1024) / popularity

export class LruSp<Item extends Used> {
  readonly #items = new Map<string, Item>()
  readonly #lists = Array.from({ length: LISTS }, () => new Set<string>())
  #bytes = 0

  get bytes(): number {
    return this.#bytes
  }

  get items(): ReadonlyMap<string, Item> {
    return this.#items
  }

  /** Items must be added in the order of their last use. */
  add(key: string, item: Item): void {
    this.delete(key)
    this.#items.set(key, item)
    this.#listOf(item).add(key)
    this.#bytes += item.size
  }

  use(key: string, now: number): void {
    const item = this.#items.get(key)
    if (!item) return
    this.#listOf(item).delete(key)
    item.popularity++
    item.usedAt = now
    this.#listOf(item).add(key)
  }

  delete(key: string): void {
    const item = this.#items.get(key)
    if (!item) return
    this.#items.delete(key)
    this.#listOf(item).delete(key)
    this.#bytes -= item.size
  }

  /** The next to go. Idle time counts in minutes begun, and a tie goes to the higher list. */
  victim(now: number): string | undefined {
    let worst: { key?: string; cost: number } = { cost: 0 }
    for (const [key] of this.#lists) {
      const item = key === undefined ? undefined : this.#items.get(key)
      const cost = item ? Math.max(Math.ceil((now - item.usedAt) / 60_000), 1) * weightOf(item) : -1
      if (cost >= worst.cost) worst = { key, cost }
    }
    return worst.key
  }

  #listOf(item: Item): Set<string> {
    return this.#lists[Math.min(Math.max(Math.ceil(Math.log2(weightOf(item))), 0), LISTS - 1)]!
  }
}

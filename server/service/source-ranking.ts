import { LRUCache } from 'lru-cache'

interface Standing {
  /** A moving average of the time to an answer's first byte. */
  latencyMs?: number
  timedAt: number
  failedAt: number
}

const FRESH_MS = 60_000
const DISTRUST_MS = 30_000
/** A node that has not been timed comes after the near ones, and before the far ones. */
const UNTIMED_MS = 100
const NEW_WEIGHT = 0.3

/** Which storage nodes answer, and how fast. A node is timed only when it is a candidate, so idleness costs nothing. */
export class SourceRanking {
  readonly #probe: (endpoint: string) => Promise<void>
  readonly #standings = new LRUCache<string, Standing>({
    max: 1000,
    memoMethod: () => ({ timedAt: -Infinity, failedAt: -Infinity }),
  })

  constructor(probe: (endpoint: string) => Promise<void>) {
    this.#probe = probe
  }

  /** The fastest first, and those that have just failed last. */
  order(endpoints: string[]): string[] {
    const now = performance.now()
    const ranked = [...new Set(endpoints)].map((endpoint) => {
      const { latencyMs = UNTIMED_MS, timedAt, failedAt } = this.#standings.memo(endpoint)
      if (endpoints.length > 1 && now - timedAt > FRESH_MS) this.#time(endpoint)
      return { endpoint, latencyMs, hasFailed: Number(now - failedAt < DISTRUST_MS) }
    })
    return ranked.sort((a, b) => a.hasFailed - b.hasFailed || a.latencyMs - b.latencyMs).map(({ endpoint }) => endpoint)
  }

  took(endpoint: string, ms: number): void {
    const standing = this.#standings.memo(endpoint)
    standing.latencyMs = ms * NEW_WEIGHT + (standing.latencyMs ?? ms) * (1 - NEW_WEIGHT)
    standing.timedAt = performance.now()
  }

  failed(endpoint: string): void {
    this.#standings.memo(endpoint).failedAt = performance.now()
  }

  #time(endpoint: string): void {
    const began = (this.#standings.memo(endpoint).timedAt = performance.now())
    this.#probe(endpoint).then(
      () => this.took(endpoint, performance.now() - began),
      () => this.failed(endpoint),
    )
  }
}

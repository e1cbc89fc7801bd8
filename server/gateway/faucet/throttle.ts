import { HttpError } from '#server/service/errors.ts'

const HOUR_MS = 3_600_000
const PER_ADDRESS = { gifts: 1, withinMs: 48 * HOUR_MS }
const OVERALL = { gifts: 10, withinMs: HOUR_MS }

/** Limits gifts, not requests: a refused handle costs the newcomer nothing. */
export class Throttle {
  #gifts: { ip: string; at: number }[] = []

  get left(): number {
    return OVERALL.gifts - this.#since(OVERALL.withinMs).length
  }

  check(ip: string): void {
    if (this.#since(PER_ADDRESS.withinMs).filter((gift) => gift.ip === ip).length >= PER_ADDRESS.gifts)
      throw new HttpError(429, 'TooManyRequestsPerIp')
    if (this.left <= 0) throw new HttpError(429, 'TooManyRequests')
  }

  record(ip: string): void {
    this.#gifts = [...this.#since(PER_ADDRESS.withinMs), { ip, at: Date.now() }]
  }

  #since(ms: number): { ip: string; at: number }[] {
    return this.#gifts.filter(({ at }) => at > Date.now() - ms)
  }
}

import type { Database } from '../db/tables.ts'
import type { FaucetLimits, GiftLimit } from '../settings.ts'
import { hoursAgo } from '../time.ts'
import { Refusal } from './refusal.ts'

/** Limits gifts, not requests: a refused handle costs the newcomer nothing. A restart forgets none. */
export class Throttle {
  readonly #db: Database
  readonly #limits: FaucetLimits

  constructor(db: Database, limits: FaucetLimits) {
    this.#db = db
    this.#limits = limits
  }

  /** What remains of the overall allowance. */
  left(): Promise<number> {
    return this.#left(this.#limits.overall)
  }

  async check(caller: string): Promise<void> {
    if (!(await this.#left(this.#limits.perIp, caller))) throw new Refusal(429, 'TooManyRequestsPerIp')
    if (!(await this.left())) throw new Refusal(429, 'TooManyRequests')
  }

  async record(caller: string): Promise<void> {
    await this.#db.insertInto('faucetGift').values({ caller, givenAt: new Date() }).execute()
  }

  async #left({ gifts, hours }: GiftLimit, caller?: string): Promise<number> {
    const { given } = await this.#db
      .selectFrom('faucetGift')
      .select(({ fn }) => fn.countAll().as('given'))
      .where('givenAt', '>', hoursAgo(hours))
      .$if(caller !== undefined, (query) => query.where('caller', '=', caller!))
      .executeTakeFirstOrThrow()
    return Math.max(0, gifts - Number(given))
  }
}

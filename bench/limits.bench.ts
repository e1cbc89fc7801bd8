/**
 * How soon a query past the limits is refused while others are served.
 *
 * On a site of 10,000 videos, two callers ask for the home page's videos without a pause. A third sends the queries of
 * `server/testing/past-limits.ts` and a body that is too large, one at a time. Each differs from all before it, so no
 * cache helps. Times are 95th percentiles, and that of a refusal is the slowest kind's.
 */
import { QUERY_LIMITS } from '#server/gateway/graphql/limits.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { PAST_LIMITS } from '#server/testing/past-limits.ts'
import { hasPostgres, NO_POSTGRES } from '#server/testing/postgres.ts'
import { percentile, timed, type Figure } from './figure.ts'
import { errorFor, prepareSites, visit, type Site } from './large-gateway.ts'
import { MAIN_PAGES } from './main-pages.ts'

const [WARM_UP, ROUNDS] = [10, 40]
const KINDS: typeof PAST_LIMITS = [...PAST_LIMITS, ['a long body', ' '.repeat(QUERY_LIMITS.bodyBytes), /too large/]]

async function slowestRefusal(site: Site): Promise<{ name: string; value: number }> {
  const kinds = KINDS.map(([name, query, reason]) => ({ name, query, reason, times: [] as number[] }))
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const { name, query, reason, times } of kinds) {
      const start = performance.now()
      const error = await errorFor(site, { query: `${query} # ${round}` })
      if (round >= WARM_UP) times.push(performance.now() - start)
      if (!reason.test(error ?? '')) throw new Error(`The answer to ${name} was: ${error}`)
    }
  }
  return kinds
    .map(({ name, times }) => ({ name, value: percentile(times, 0.95) }))
    .reduce((slowest, kind) => (kind.value > slowest.value ? kind : slowest))
}

export default async function measure(): Promise<Figure[]> {
  if (!hasPostgres) return (console.log(`  ${NO_POSTGRES}`), [])
  const lifetime = new Lifetime()
  const site = await (await prepareSites(lifetime))(10_000)
  const served: number[] = []
  let isOver = false
  async function browse(): Promise<void> {
    while (!isOver) served.push(await timed(() => visit(site, MAIN_PAGES['Home, new videos'], served.length)))
  }
  const [{ name, value }] = await Promise.all([slowestRefusal(site).finally(() => (isOver = true)), browse(), browse()])
  await lifetime.close()
  return [
    { name: `A refusal (${name})`, value, unit: 'ms', atMost: 50 },
    { name: 'The home page’s videos meanwhile', value: percentile(served, 0.95), unit: 'ms' },
  ]
}

/**
 * How long the main pages' queries take on a large site, and whether that grows with the site.
 *
 * One site has 100,000 videos and 1,000,000 posts and comments, and another a tenth of everything. The requests of
 * `main-pages.ts` go to both in turn over HTTP, one at a time. The time runs until the answer is unpacked and parsed.
 * Times are 95th percentiles. Last, eight callers at once go through the same requests on the large site.
 */
import { sql } from 'kysely'
import { Lifetime } from '#server/service/lifetime.ts'
import { hasPostgres, NO_POSTGRES } from '#server/testing/postgres.ts'
import { percentile, timed, type Figure } from './figure.ts'
import { prepareSites, visit, type Site } from './large-gateway.ts'
import { MAIN_PAGES } from './main-pages.ts'
import { residentMb } from './memory.ts'

const VIDEOS = 100_000
const [WARM_UP, ROUNDS] = [20, 100]
const [CALLERS, ROUNDS_OF_CALLER] = [8, 10]

async function pageTimes(sites: Site[]): Promise<Figure[]> {
  const pages = Object.entries(MAIN_PAGES).map(([name, page]) => ({ name, page, times: sites.map((): number[] => []) }))
  for (let round = 1; round <= WARM_UP + ROUNDS; round++)
    for (const { page, times } of pages)
      for (const [i, site] of sites.entries()) times[i]!.push(await timed(() => visit(site, page, round)))

  return pages.flatMap(({ name, times }) => {
    const [full = NaN, tenth = NaN] = times.map((each) => percentile(each.slice(WARM_UP), 0.95))
    return [
      { name, value: full, unit: 'ms', atMost: 25 },
      { name: '  against a tenth of the size', value: full / tenth, unit: '×', atMost: 2 },
    ]
  })
}

async function capacity(site: Site): Promise<Figure[]> {
  const pages = Object.values(MAIN_PAGES)
  async function browse(_: unknown, caller: number): Promise<void> {
    for (let round = 1; round <= ROUNDS_OF_CALLER; round++)
      for (const page of pages) await visit(site, page, caller * ROUNDS_OF_CALLER + round)
  }
  const seconds = (await timed(() => Promise.all(Array.from({ length: CALLERS }, browse)))) / 1000
  const { rows } = await sql<{ bytes: number }>`select pg_database_size(current_database()) as bytes`.execute(site.db)
  return [
    { name: 'Requests answered', value: (CALLERS * ROUNDS_OF_CALLER * pages.length) / seconds, unit: 'a second' },
    { name: 'Memory of the API process after that', value: await residentMb([site.pid]), unit: 'MB' },
    { name: 'The database on disk', value: rows[0]!.bytes / 1e6, unit: 'MB' },
  ]
}

export default async function measure(): Promise<Figure[]> {
  if (!hasPostgres) return (console.log(`  ${NO_POSTGRES}`), [])
  const lifetime = new Lifetime()
  const startSite = await prepareSites(lifetime)
  const [full, tenth] = await Promise.all([startSite(VIDEOS), startSite(VIDEOS / 10)])
  const figures = [...(await pageTimes([full, tenth])), ...(await capacity(full))]
  await lifetime.close()
  return figures
}

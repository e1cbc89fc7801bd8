import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { queryGraphql } from '#server/service/graphql.ts'

const APP = join(import.meta.dirname, '../src')

/** Read from the source, so that a new route is covered without being listed here. */
export function appRoutes(): string[] {
  const files = readdirSync(APP, { recursive: true, encoding: 'utf8' }).filter((file) => /routes\.tsx?$/.test(file))
  const source = files.map((file) => readFileSync(join(APP, file), 'utf8')).join('\n')
  return [...new Set([...source.matchAll(/'(\/[^']*)':/g)].map(([, route]) => route!))]
}

const SAMPLES = `{
  video: videos(where: { isCensored_eq: false, commentsCount_gt: 0, channel: { ownerMember: { handle_eq: "demo-creator" } } }, limit: 1) { id }
  channel: channels(where: { ownerMember: { handle_eq: "demo-creator" } }, limit: 1) { id }
  category: videoCategories(limit: 1) { id }
  forumCategory: forumCategories(limit: 1) { id }
  thread: forumThreads(where: { isVisible_eq: true }, limit: 1) { id }
  opening: workingGroupOpenings(where: { status_json: { isTypeOf_eq: "OpeningStatusOpen" } }, limit: 1) { id }
}`

/** The addresses at which a route shows something of the demo community. A parameter of an unknown kind is 1. */
export async function addressBook(graphqlUrl: string): Promise<(route: string) => string[]> {
  const samples = await queryGraphql<Record<string, { id: string }[]>>(graphqlUrl, SAMPLES)
  const values: Record<string, string | undefined> = {
    ...Object.fromEntries(Object.entries(samples).map(([kind, [first]]) => [kind, first?.id])),
    embed: samples.video?.[0]?.id,
    member: 'demo-creator',
    group: 'contentWorkingGroup',
  }
  const queries: Record<string, string> = { '/search': '?q=demo', '/forum/tag': '?name=demo' }

  return (route) => {
    const path = route.replace(/\/(\w+)\/:\w+/g, (_, name: string) => {
      const kind = route.startsWith('/forum/category') ? 'forumCategory' : name
      return `/${name}/${values[kind] ?? 1}`
    })
    const withoutOptions = path.replace(/\/[^/]*\?/g, '')
    return [...new Set([withoutOptions, path.replace(/\/:\w+\?/g, '').replaceAll('?', '')])].map(
      (address) => address + (queries[route] ?? ''),
    )
  }
}

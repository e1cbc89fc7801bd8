/** The queue's filter and the open item are kept in the address, so they can be sent to a colleague. */
import { useSearchParams } from 'react-router'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { REPORTABLE } from '#protocol/curation.ts'
import { searchWith } from '#ui/use-filter.ts'
import type { Queue } from '../../desk-queries.ts'

export type Filter = Omit<VariablesOf<typeof Queue>, 'offset' | 'limit'>

/** By the value of `show`. */
const VIEWS = new Map<string | null, Filter['view']>([
  ['appeals', 'APPEALS'],
  ['reports', 'REPORTS'],
  ['words', 'WATCHED_WORDS'],
  ['uploads', 'NEW_UPLOADS'],
  ['hidden', 'HIDDEN'],
])

export const filterIn = (params: URLSearchParams): Filter => ({
  view: VIEWS.get(params.get('show')) ?? 'ALL',
  kind: REPORTABLE.find((kind) => kind === params.get('kind')),
  claim: (['MINE', 'UNCLAIMED'] as const).find((claim) => claim.toLowerCase() === params.get('claim')),
  text: params.get('q')?.trim() || undefined,
})

type Changes = Partial<Record<'show' | 'kind' | 'claim' | 'q' | 'item' | 'page', string>>

/** Gives the query string with those changes. An empty value takes its parameter out. */
export function useSearchWith(): (changes: Changes) => { search: string } {
  const [params] = useSearchParams()
  return (changes) => ({ search: searchWith(params, changes) })
}

import { fetchQuery } from '#client/graphql/apollo.ts'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { PostIds } from '../thread-queries.ts'

export type PostFilter = NonNullable<VariablesOf<typeof PostIds>['where']>

/** The posts that hold a deposit. The chain lets a thread go only when it has none. */
export const EDITABLE = { status_json: { isTypeOf_eq: 'PostStatusActive' } } satisfies PostFilter

export async function editablePostIds(threadId: string, limit: number): Promise<string[]> {
  const { posts } = await fetchQuery(PostIds, { where: { ...EDITABLE, thread: { id_eq: threadId } }, limit })
  return posts.map(({ id }) => id)
}

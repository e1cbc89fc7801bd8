/** One page of a thread, in the same shape from our gateway and from the query node. */
import type { TypedDocumentNode } from '@apollo/client'
import { config } from '#client/config.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { POSTS_PER_PAGE } from './paths.ts'
import {
  GatewayThreadPage,
  PostPosition,
  PostsBefore,
  PostTime,
  ThreadPage,
  type PostFields,
  type ThreadHead,
} from './thread-queries.ts'

type Full = ResultOf<typeof GatewayThreadPage>

export type Thread = ResultOf<typeof ThreadHead> & Partial<NonNullable<Full['thread']>>
export type Poll = NonNullable<Thread['poll']>
export type Post = ResultOf<typeof PostFields> & Partial<Full['posts'][number]>

export interface PageOfThread {
  thread: Thread | null
  posts: Post[]
  all?: { totalCount: number }
}

export function pageRequest(
  id: string,
  page: number,
  memberId = '',
): { query: TypedDocumentNode<PageOfThread>; variables: Record<string, unknown> } {
  const [offset, posts] = [(page - 1) * POSTS_PER_PAGE, { thread: { id_eq: id } }]
  const request = config.gatewayFeatures
    ? {
        query: GatewayThreadPage,
        variables: {
          thread: { id },
          memberId,
          posts: { ...posts, position_gt: offset, position_lte: offset + POSTS_PER_PAGE },
        },
      }
    : { query: ThreadPage, variables: { thread: { id }, posts, offset, limit: POSTS_PER_PAGE } }
  return request as ReturnType<typeof pageRequest>
}

/** Null if the thread has no such post. */
export async function positionOf(threadId: string, id: string): Promise<number | null> {
  if (config.gatewayFeatures) {
    const { post } = await fetchQuery(PostPosition, { id })
    return post?.thread.id === threadId ? post.position : null
  }
  const { post } = await fetchQuery(PostTime, { where: { id } })
  if (post?.thread.id !== threadId) return null
  const thread = { id_eq: threadId }
  const { earlier, together } = await fetchQuery(PostsBefore, {
    earlier: { thread, createdAt_lt: post.createdAt },
    together: { thread, createdAt_eq: post.createdAt },
  })
  return earlier.totalCount + together.findIndex((each) => each.id === id) + 1
}

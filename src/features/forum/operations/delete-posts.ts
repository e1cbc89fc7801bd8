import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { sum } from '#protocol/chain/funds.ts'
import { placeOf, type ThreadRef } from './place.ts'

/** Gives the posts' deposits back. Unless they are hidden too, they stay readable and can no longer be changed. */
export const deletePosts =
  (posts: { id: string; thread: ThreadRef }[], { hide }: { hide: boolean }): Build =>
  async ({ memberId, chain }) => {
    const ids = posts.map(({ id, thread }) => ({ ...placeOf(thread), postId: BigInt(id) }))
    const stored = await Promise.all(ids.map(({ threadId, postId }) => chain.read('forum.postById', threadId, postId)))
    return {
      call: call('forum.deletePosts', {
        forumUserId: memberId,
        posts: new Map(ids.map((id) => [id, hide])),
        rationale: '0x',
      }),
      refund: sum(stored.map(({ cleanupPayOff }) => cleanupPayOff.amount)),
    }
  }

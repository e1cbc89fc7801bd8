import type { Build } from '#client/transactions/run.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { deletePosts } from './delete-posts.ts'
import { editablePostIds } from './editable-posts.ts'
import { placeOf, type ThreadRef } from './place.ts'

/** Gives back the deposits of the thread and of its author's posts. Unless it is hidden too, it stays readable. */
export const deleteThread =
  (thread: ThreadRef, { hide }: { hide: boolean }): Build =>
  async (sender) => {
    const place = placeOf(thread)
    const [ids, { cleanupPayOff }] = await Promise.all([
      editablePostIds(thread.id, 1000),
      sender.chain.read('forum.threadById', place.categoryId, place.threadId),
    ])
    const posts = await deletePosts(
      ids.map((id) => ({ id, thread })),
      { hide },
    )(sender)
    return {
      call: atomically([
        ...(ids.length ? [posts.call] : []),
        call('forum.deleteThread', { forumUserId: sender.memberId, ...place, hide }),
      ]),
      refund: cleanupPayOff.amount + (posts.refund ?? 0n),
    }
  }

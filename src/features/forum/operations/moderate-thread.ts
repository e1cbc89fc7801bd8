import { AppError } from '#client/errors.ts'
import type { Role } from '#client/roles.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { atomically, call, eventsNamed } from '#protocol/chain/call.ts'
import type { TreeNode } from '#protocol/forum/tree.ts'
import { t } from '#ui/text.ts'
import { editablePostIds } from './editable-posts.ts'
import { actorOf, remarkAs, reopenedFor } from './moderator.ts'
import { placeOf, type ThreadRef } from './place.ts'

/** A block holds only so much, so a longer thread takes several transactions. */
const POSTS_PER_BATCH = 100

type Target = ThreadRef & { status: { __typename: string } }

/** Removes a batch of the posts that hold deposits, and with the last of them the thread. */
export const nextRemoval =
  (role: Role, tree: TreeNode[], thread: Target, reason: string): Build =>
  async ({ chain }) => {
    const place = placeOf(thread)
    if (thread.status.__typename === 'ThreadStatusLocked')
      return { call: remarkAs(role, { moderateLockedThread: { threadId: place.threadId, rationale: reason } }) }

    const listed = (await editablePostIds(thread.id, POSTS_PER_BATCH)).map(BigInt)
    const stored = await Promise.all(listed.map((postId) => chain.find('forum.postById', place.threadId, postId)))
    const postIds = listed.filter((_, position) => stored[position])
    const { numberOfEditablePosts } = await chain.read('forum.threadById', place.categoryId, place.threadId)
    const isLast = BigInt(postIds.length) === numberOfEditablePosts
    if (!isLast && !postIds.length)
      throw new AppError(
        'IndexBehind',
        t`The server has not seen all of this thread’s posts yet. Try again in a moment.`,
      )

    const verdict = { actor: actorOf(role), ...place, rationale: textToHex(reason) }
    const posts = postIds.map((postId) => call('forum.moderatePost', { ...verdict, postId }))
    return {
      call: atomically([
        ...reopenedFor(role, tree, thread.category.id, posts),
        ...(isLast ? [call('forum.moderateThread', verdict)] : []),
      ]),
    }
  }

export async function moderateThread(step: Build, report: Report): Promise<void> {
  for (;;) {
    const { events } = await runTransaction(report, step)
    if (eventsNamed(events, 'forum.ThreadModerated').length || !eventsNamed(events, 'forum.PostModerated').length)
      return
  }
}

import { sendPending, type PendingKind } from '#client/transactions/pending.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { memberRemarkCall } from '#protocol/remarks/envelope.ts'
import { REACTIONS, refuseReaction, type Reaction } from '#protocol/remarks/forum.ts'
import { ensureApplies } from './refusals.ts'

export const PENDING_REACTION: PendingKind<{ postId: string; reaction: Reaction; isOn: boolean }> = {
  name: 'forumReaction',
  send: ({ postId, reaction, isOn }, report) =>
    runTransaction(report, ({ memberId }) => ({
      call: memberRemarkCall(memberId, {
        forum: { reactToPost: { postId: BigInt(postId), reaction: REACTIONS.indexOf(reaction), isOn } },
      }),
    })),
}

export function reactToPost(
  post: { id: string; isVisible: boolean; isOpen: boolean },
  reaction: Reaction,
  isOn: boolean,
): void {
  ensureApplies(refuseReaction(REACTIONS.indexOf(reaction), post))
  sendPending(PENDING_REACTION, post.id, { postId: post.id, reaction, isOn })
}

import type { Role } from '#client/roles.ts'
import type { Build } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import type { TreeNode } from '#protocol/forum/tree.ts'
import { RemarkMetadataAction } from '#protocol/metadata/remarks.ts'
import { roleRemarkCall } from '#protocol/remarks/envelope.ts'
import { actorOf, reopenedFor } from './moderator.ts'
import { placeOf, type ThreadRef } from './place.ts'

/** The chain keeps only the posts that hold a deposit. Any other is hidden by a remark. */
export const moderatePost =
  (role: Role, tree: TreeNode[], thread: ThreadRef, id: string, reason: string): Build =>
  async ({ chain }) => {
    const [place, postId] = [placeOf(thread), BigInt(id)]
    if (!(await chain.find('forum.postById', place.threadId, postId))) {
      const remark = RemarkMetadataAction.encode({ moderatePost: { postId, rationale: reason } })
      return { call: roleRemarkCall('forumWorkingGroup', role, remark) }
    }
    const removal = call('forum.moderatePost', { actor: actorOf(role), ...place, postId, rationale: textToHex(reason) })
    return { call: atomically(reopenedFor(role, tree, thread.category.id, [removal])) }
  }

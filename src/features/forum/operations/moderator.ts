/** What the operations of the lead and the moderators have in common. */
import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import type { Role } from '#client/roles.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import type { ForumActor } from '#protocol/chain/pallets/forum.ts'
import { categoriesToReopen, type TreeNode } from '#protocol/forum/tree.ts'
import { encodeRemark, roleRemarkCall } from '#protocol/remarks/envelope.ts'
import type { ForumRemark } from '#protocol/remarks/forum.ts'

export const reasonInput = z.object({ reason: textInput(1000) })

/** For the calls that take no reason. Only our gateway keeps one, so elsewhere the field is absent. */
export const optionalReasonInput = z.object({ reason: z.optional(textInput(1000, { isNeeded: false })) })

export const actorOf = ({ isLead, runtimeId }: Role): ForumActor =>
  isLead ? { Lead: null } : { Moderator: BigInt(runtimeId) }

export const remarkAs = (role: Role, forum: ForumRemark): Call =>
  roleRemarkCall('forumWorkingGroup', role, encodeRemark({ forum }))

/** Follows the call with its reason, for the public log. */
export const explained = (role: Role, action: Call, rationale: string | undefined): Call =>
  atomically([action, ...(rationale ? [remarkAs(role, { explain: { rationale } })] : [])])

export const archivalCall = (role: Role, categoryId: string, newArchivalStatus: boolean): Call =>
  call('forum.updateCategoryArchivalStatus', {
    actor: actorOf(role),
    categoryId: BigInt(categoryId),
    newArchivalStatus,
  })

/** The chain moderates no post in the archive, so the categories above it open for the length of the batch. */
export function reopenedFor(role: Role, tree: TreeNode[], categoryId: string, calls: Call[]): Call[] {
  const archived = calls.length ? (categoriesToReopen(tree, role, categoryId) ?? []) : []
  const setTo = (isArchived: boolean): Call[] => archived.map((id) => archivalCall(role, id, isArchived))
  return [...setTo(false), ...calls, ...setTo(true)]
}

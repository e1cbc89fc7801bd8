/** What the viewer can do. The screens offer nothing else, so no button leads to a call that must fail. */
import { config } from '#client/config.ts'
import { useRole, type Role } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import {
  categoriesToReopen,
  childrenOf,
  FORUM_LIMITS,
  hasRoomUnder,
  isOpen,
  moderates,
  type TreeNode,
} from '#protocol/forum/tree.ts'

export interface Viewer {
  tree: TreeNode[]
  memberId?: string
  /** In the forum's group, if the member's own key signs for it. */
  role?: Role
}

export function useModerator(): Role | undefined {
  const [member, role] = [useMember(), useRole('forumWorkingGroup')]
  return role?.roleAccount === member?.address ? role : undefined
}

export const useViewer = (tree: TreeNode[]): Viewer => ({ tree, memberId: useMember()?.id, role: useModerator() })

interface Written {
  author: { id: string }
  status: { __typename: string }
}

type Placed = Written & { category: { id: string } }

const moderatesIn = ({ tree, role }: Viewer, categoryId: string | null): boolean =>
  role !== undefined && moderates(tree, role, categoryId)

const canRemoveEditable = (viewer: Viewer, categoryId: string): boolean =>
  moderatesIn(viewer, categoryId) && categoriesToReopen(viewer.tree, viewer.role!, categoryId) !== null

export const takesReplies = (tree: TreeNode[], thread: Placed): boolean =>
  thread.status.__typename === 'ThreadStatusActive' && isOpen(tree, thread.category.id)

export function postRights(
  viewer: Viewer,
  post: Written,
  categoryId: string,
): Record<'change' | 'report' | 'moderate', boolean> {
  const [isOwn, isEditable] = [post.author.id === viewer.memberId, post.status.__typename === 'PostStatusActive']
  return {
    change: isOwn && isEditable && isOpen(viewer.tree, categoryId),
    report: Boolean(config.gatewayFeatures && viewer.memberId) && !isOwn,
    moderate: isEditable ? canRemoveEditable(viewer, categoryId) : moderatesIn(viewer, categoryId),
  }
}

export interface ThreadFacts {
  hasEditablePosts: boolean
  hasOthersEditablePosts: boolean
  pinnedCount: number
}

export function threadRights(
  viewer: Viewer,
  thread: Placed & { isSticky: boolean; poll?: unknown },
  facts: ThreadFacts,
): Record<'edit' | 'addPoll' | 'delete' | 'pin' | 'move' | 'moderate', boolean> {
  const { id } = thread.category
  const edit = thread.author.id === viewer.memberId && takesReplies(viewer.tree, thread)
  const [isOnChain, isModerator] = [thread.status.__typename === 'ThreadStatusActive', moderatesIn(viewer, id)]
  return {
    edit,
    addPoll: edit && Boolean(config.gatewayFeatures) && !thread.poll,
    delete: edit && !facts.hasOthersEditablePosts,
    pin: isModerator && isOnChain && (thread.isSticky || facts.pinnedCount < FORUM_LIMITS.pinnedThreads),
    move: isModerator && isOnChain && viewer.tree.some((other) => other.id !== id && moderatesIn(viewer, other.id)),
    moderate:
      isModerator &&
      (isOnChain ? !facts.hasEditablePosts || canRemoveEditable(viewer, id) : Boolean(config.gatewayFeatures)),
  }
}

export function categoryRights(
  viewer: Viewer,
  { id, parentId }: TreeNode,
  { hasThreads }: { hasThreads: boolean },
): Record<'edit' | 'archive' | 'addChild' | 'assign' | 'hide' | 'delete', boolean> {
  const [isLead, isModerator] = [viewer.role?.isLead ?? false, moderatesIn(viewer, id)]
  return {
    // The query node does not follow a change of title or description.
    edit: isModerator && Boolean(config.gatewayFeatures),
    archive: isModerator,
    addChild: isLead && hasRoomUnder(viewer.tree, id),
    assign: isLead,
    hide: isLead && Boolean(config.gatewayFeatures),
    delete: moderatesIn(viewer, parentId) && !hasThreads && !childrenOf(viewer.tree, id).length,
  }
}

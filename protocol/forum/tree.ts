/** The forum's categories as a tree. Rights, archiving and hiding all reach down it. */

export const FORUM_LIMITS = { categories: 40, subcategories: 10, depth: 6, moderators: 10, pinnedThreads: 20, tags: 5 }

export interface TreeNode {
  id: string
  parentId: string | null
  /** This category itself, whatever its ancestors are. */
  isArchived: boolean
  isHidden: boolean
  /** Workers' ids, as `idInGroup` writes them. */
  moderatorIds: string[]
}

/** A worker of the forum's group. */
export interface Moderator {
  id: string
  isLead: boolean
}

export const childrenOf = <Node extends TreeNode>(tree: Node[], id: string | null): Node[] =>
  tree.filter(({ parentId }) => parentId === id)

/** The category and its ancestors, the top one first. Empty if there is no such category. */
export function pathTo<Node extends TreeNode>(tree: Node[], id: string | null): Node[] {
  const category = tree.find((each) => each.id === id)
  return category ? [...pathTo(tree, category.parentId), category] : []
}

/** Everything under a category, or under the top, each category followed by its own descendants. */
export const descendantsOf = <Node extends TreeNode>(tree: Node[], id: string | null): Node[] =>
  childrenOf(tree, id).flatMap((child) => [child, ...descendantsOf(tree, child.id)])

export const isArchived = (tree: TreeNode[], id: string): boolean => pathTo(tree, id).some((each) => each.isArchived)

export const isHidden = (tree: TreeNode[], id: string): boolean => pathTo(tree, id).some((each) => each.isHidden)

export const isShown = (tree: TreeNode[], id: string): boolean => pathTo(tree, id).length > 0 && !isHidden(tree, id)

/** Whether members can write there. */
export const isOpen = (tree: TreeNode[], id: string): boolean => isShown(tree, id) && !isArchived(tree, id)

/** `null` stands for the top of the tree, which only the lead controls. */
export const moderates = (tree: TreeNode[], { id, isLead }: Moderator, categoryId: string | null): boolean =>
  isLead || pathTo(tree, categoryId).some(({ moderatorIds }) => moderatorIds.includes(id))

/**
 * The chain moderates no post under an archived category. These are the ones to restore for the moment and archive
 * again, or null if one of them is above the moderator's reach.
 */
export function categoriesToReopen(tree: TreeNode[], moderator: Moderator, categoryId: string): string[] | null {
  const archived = pathTo(tree, categoryId).flatMap(({ id, isArchived }) => (isArchived ? id : []))
  return archived.every((id) => moderates(tree, moderator, id)) ? archived : null
}

export const hasRoomUnder = (tree: TreeNode[], parentId: string | null): boolean =>
  tree.length < FORUM_LIMITS.categories &&
  (parentId === null ||
    (!isArchived(tree, parentId) &&
      pathTo(tree, parentId).length < FORUM_LIMITS.depth &&
      childrenOf(tree, parentId).length < FORUM_LIMITS.subcategories))

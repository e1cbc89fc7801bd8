import { isOpen, type TreeNode } from '#protocol/forum/tree.ts'
import type { Database } from '../../../db/tables.ts'
import { find } from '../../rows.ts'

/** The categories that are on chain: forty at most. */
export async function loadTree(db: Database): Promise<TreeNode[]> {
  const categories = await db.selectFrom('ForumCategory').select(['id', 'parentId', 'status', 'isHidden']).execute()
  const links = await db.selectFrom('ForumCategoryModerator').select(['categoryId', 'workerId']).execute()
  return categories
    .filter(({ status }) => status.isTypeOf !== 'CategoryStatusRemoved')
    .map(({ status, ...category }) => ({
      ...category,
      isArchived: status.isTypeOf === 'CategoryStatusArchived',
      moderatorIds: links.flatMap(({ categoryId, workerId }) => (categoryId === category.id ? workerId : [])),
    }))
}

/** Whether members can write in the thread. */
export async function isThreadOpen(db: Database, threadId: string): Promise<boolean> {
  const thread = await find(db, 'ForumThread', threadId)
  return thread?.status.isTypeOf === 'ThreadStatusActive' && isOpen(await loadTree(db), thread.categoryId)
}

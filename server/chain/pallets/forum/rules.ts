/** Who may act where. A moderator's rights and a category's archiving both reach down the tree. */
import type { Address } from '#protocol/address.ts'
import type { Category, ForumActor, Thread } from '#protocol/chain/pallets/forum.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { isController } from '../members/auth.ts'
import { isLead, isWorker } from '../working-group/auth.ts'

export const categoryById = (rt: Runtime, categoryId: bigint): Category =>
  rt.db.forum.categoryById(categoryId).find() ?? fail('forum.CategoryDoesNotExist')

export const threadById = (rt: Runtime, categoryId: bigint, threadId: bigint): Thread =>
  rt.db.forum.threadById(categoryId, threadId).find() ?? fail('forum.ThreadDoesNotExist')

/** The category and its ancestors. */
export function pathOf(rt: Runtime, id: bigint): (Category & { id: bigint })[] {
  const category = categoryById(rt, id)
  return [{ id, ...category }, ...(category.parentCategoryId === null ? [] : pathOf(rt, category.parentCategoryId))]
}

export function ensureOpen(rt: Runtime, categoryId: bigint): void {
  ensure(!pathOf(rt, categoryId).some(({ archived }) => archived), 'forum.AncestorCategoryImmutable')
}

export function openThread(rt: Runtime, categoryId: bigint, threadId: bigint): Thread {
  const thread = threadById(rt, categoryId, threadId)
  ensureOpen(rt, categoryId)
  return thread
}

export function ensureUser(rt: Runtime, signer: Address, forumUserId: bigint): void {
  ensure(isController(rt, signer, forumUserId), 'forum.ForumUserIdNotMatchAccount')
}

export function ensureActor(rt: Runtime, signer: Address, actor: ForumActor): void {
  if ('Lead' in actor) ensure(isLead(rt, 'forumWorkingGroup', signer), 'forum.OriginNotForumLead')
  else ensure(isWorker(rt, 'forumWorkingGroup', signer, actor.Moderator), 'forum.ModeratorIdNotMatchAccount')
}

export const moderates = (rt: Runtime, actor: ForumActor, categoryId: bigint): boolean =>
  rt.db.forum.categoryById(categoryId).exists() &&
  ('Lead' in actor ||
    pathOf(rt, categoryId).some(({ id }) => rt.db.forum.categoryByModerator(id, actor.Moderator).exists()))

export function moderatedCategory(rt: Runtime, signer: Address, actor: ForumActor, categoryId: bigint): Category {
  ensureActor(rt, signer, actor)
  const category = categoryById(rt, categoryId)
  ensure(moderates(rt, actor, categoryId), 'forum.ModeratorCantUpdateCategory')
  return category
}

export function countIn(
  rt: Runtime,
  categoryId: bigint,
  counter: keyof Category & `numDirect${string}`,
  change: 1 | -1,
): void {
  rt.db.forum.categoryById(categoryId).patch((category) => ({ [counter]: category[counter] + change }))
}

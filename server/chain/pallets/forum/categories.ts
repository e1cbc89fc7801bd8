import { ensure } from '../../runtime/errors.ts'
import { hashOf, type Handlers } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { workerById } from '../working-group/auth.ts'
import {
  categoryById,
  countIn,
  ensureActor,
  ensureOpen,
  moderatedCategory,
  moderates,
  pathOf,
  threadById,
} from './rules.ts'

const MAX_DEPTH = 6
const MAX_MODERATORS = 10
const MAX_STICKY_THREADS = 20

export const categoryCalls = {
  createCategory(rt, signer, args) {
    const { forum } = rt.db
    const { maxTotalCategories, maxDirectSubcategoriesInCategory } = rt.constants.forum
    const { parentCategoryId } = args
    ensureActor(rt, signer, { Lead: null })
    ensure(forum.categoryCounter().get() < maxTotalCategories, 'forum.MapSizeLimit')
    if (parentCategoryId !== null) {
      ensure(pathOf(rt, parentCategoryId).length < MAX_DEPTH, 'forum.MaxValidCategoryDepthExceeded')
      ensureOpen(rt, parentCategoryId)
      ensure(
        categoryById(rt, parentCategoryId).numDirectSubcategories < maxDirectSubcategoriesInCategory,
        'forum.MapSizeLimit',
      )
      countIn(rt, parentCategoryId, 'numDirectSubcategories', 1)
    }
    const categoryId = takeId(forum.nextCategoryId())
    forum
      .categoryById(categoryId)
      .patch({ titleHash: hashOf(args.title), descriptionHash: hashOf(args.description), parentCategoryId })
    takeId(forum.categoryCounter())
    rt.emit('forum.CategoryCreated', { categoryId, ...args })
  },

  updateCategoryMembershipOfModerator(rt, signer, args) {
    const { moderatorId, categoryId, newValue } = args
    ensureActor(rt, signer, { Lead: null })
    const category = categoryById(rt, categoryId)
    const assignment = rt.db.forum.categoryByModerator(categoryId, moderatorId)
    if (newValue) {
      workerById(rt, 'forumWorkingGroup', moderatorId)
      ensure(category.numDirectModerators < MAX_MODERATORS, 'forum.MapSizeLimit')
      assignment.set(null)
    } else {
      ensure(assignment.exists(), 'forum.CategoryModeratorDoesNotExist')
      assignment.remove()
    }
    // The runtime counts a moderator who is assigned twice as two.
    countIn(rt, categoryId, 'numDirectModerators', newValue ? 1 : -1)
    rt.emit('forum.CategoryMembershipOfModeratorUpdated', args)
  },

  updateCategoryArchivalStatus(rt, signer, args) {
    const { actor, categoryId, newArchivalStatus: archived } = args
    ensure(moderatedCategory(rt, signer, actor, categoryId).archived !== archived, 'forum.CategoryNotBeingUpdated')
    rt.db.forum.categoryById(categoryId).patch({ archived })
    rt.emit('forum.CategoryArchivalStatusUpdated', args)
  },

  updateCategoryTitle(rt, signer, { actor, categoryId, title }) {
    const titleHash = hashOf(title)
    ensure(moderatedCategory(rt, signer, actor, categoryId).titleHash !== titleHash, 'forum.CategoryNotBeingUpdated')
    rt.db.forum.categoryById(categoryId).patch({ titleHash })
    rt.emit('forum.CategoryTitleUpdated', { categoryId, titleHash, actor })
  },

  updateCategoryDescription(rt, signer, { actor, categoryId, description }) {
    const descriptionHash = hashOf(description)
    ensure(
      moderatedCategory(rt, signer, actor, categoryId).descriptionHash !== descriptionHash,
      'forum.CategoryNotBeingUpdated',
    )
    rt.db.forum.categoryById(categoryId).patch({ descriptionHash })
    rt.emit('forum.CategoryDescriptionUpdated', { categoryId, descriptionHash, actor })
  },

  deleteCategory(rt, signer, args) {
    const { actor, categoryId } = args
    ensureActor(rt, signer, actor)
    const { numDirectThreads, numDirectSubcategories, parentCategoryId: parentId } = categoryById(rt, categoryId)
    ensure(numDirectThreads === 0, 'forum.CategoryNotEmptyThreads')
    ensure(numDirectSubcategories === 0, 'forum.CategoryNotEmptyCategories')
    ensure(parentId === null ? 'Lead' in actor : moderates(rt, actor, parentId), 'forum.ModeratorCantDeleteCategory')

    rt.db.forum.categoryById(categoryId).remove()
    if (parentId !== null) countIn(rt, parentId, 'numDirectSubcategories', -1)
    const counter = rt.db.forum.categoryCounter()
    counter.set(counter.get() - 1n)
    rt.emit('forum.CategoryDeleted', args)
  },

  setStickiedThreads(rt, signer, args) {
    const { actor, categoryId, stickiedIds } = args
    ensure(stickiedIds.size <= MAX_STICKY_THREADS, 'forum.MaxNumberOfStickiedThreadsExceeded')
    moderatedCategory(rt, signer, actor, categoryId)
    for (const threadId of stickiedIds) threadById(rt, categoryId, threadId)
    rt.db.forum.categoryById(categoryId).patch({ stickyThreadIds: stickiedIds })
    rt.emit('forum.CategoryStickyThreadUpdate', args)
  },
} satisfies Handlers<'forum'>

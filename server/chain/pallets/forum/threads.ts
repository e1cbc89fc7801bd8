import type { Thread } from '#protocol/chain/pallets/forum.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers, Runtime } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { burn } from '../balances.ts'
import { canPayFees, payBonds, repayBond, threadAccount } from '../bonds.ts'
import { addPost } from './posts.ts'
import { countIn, ensureOpen, ensureUser, moderatedCategory, moderates, openThread, threadById } from './rules.ts'

function removeThread(rt: Runtime, categoryId: bigint, threadId: bigint): void {
  rt.db.forum.threadById(categoryId, threadId).remove()
  countIn(rt, categoryId, 'numDirectThreads', -1)
}

function placeThread(rt: Runtime, threadId: bigint, thread: Thread): void {
  rt.db.forum.threadById(thread.categoryId, threadId).set(thread)
  countIn(rt, thread.categoryId, 'numDirectThreads', 1)
}

const ensureEmpty = (thread: Thread): void =>
  ensure(!thread.numberOfEditablePosts, 'forum.CannotDeleteThreadWithOutstandingPosts')

export const threadCalls = {
  createThread(rt, signer, args) {
    const { forumUserId, categoryId } = args
    const { threadDeposit, postDeposit } = rt.constants.forum
    ensureUser(rt, signer, forumUserId)
    ensureOpen(rt, categoryId)
    ensure(canPayFees(rt, signer, threadDeposit + postDeposit), 'forum.InsufficientBalanceForThreadCreation')

    const threadId = takeId(rt.db.forum.nextThreadId())
    const [threadBond, postBond] = payBonds(rt, signer, threadAccount(threadId), [threadDeposit, postDeposit])
    placeThread(rt, threadId, {
      categoryId,
      authorId: forumUserId,
      cleanupPayOff: threadBond,
      numberOfEditablePosts: 0n,
    })
    const postId = addPost(rt, { ...args, threadId }, postBond)
    rt.emit('forum.ThreadCreated', { ...args, threadId, postId })
  },

  editThreadMetadata(rt, signer, args) {
    ensureUser(rt, signer, args.forumUserId)
    ensure(
      openThread(rt, args.categoryId, args.threadId).authorId === args.forumUserId,
      'forum.AccountDoesNotMatchThreadAuthor',
    )
    rt.emit('forum.ThreadMetadataUpdated', args)
  },

  deleteThread(rt, signer, args) {
    const { forumUserId, categoryId, threadId } = args
    const thread = openThread(rt, categoryId, threadId)
    ensureUser(rt, signer, forumUserId)
    ensure(thread.authorId === forumUserId, 'forum.AccountDoesNotMatchThreadAuthor')
    ensureEmpty(thread)
    repayBond(rt, thread.cleanupPayOff, threadAccount(threadId), signer, { keepAlive: false })
    removeThread(rt, categoryId, threadId)
    rt.emit('forum.ThreadDeleted', args)
  },

  moveThreadToCategory(rt, signer, args) {
    const { actor, categoryId, threadId, newCategoryId } = args
    ensure(categoryId !== newCategoryId, 'forum.ThreadMoveInvalid')
    ensure(!rt.attempt(() => moderatedCategory(rt, signer, actor, categoryId)), 'forum.ModeratorModerateOriginCategory')
    const thread = threadById(rt, categoryId, threadId)
    ensure(moderates(rt, actor, newCategoryId), 'forum.ModeratorModerateDestinationCategory')
    removeThread(rt, categoryId, threadId)
    placeThread(rt, threadId, { ...thread, categoryId: newCategoryId })
    rt.emit('forum.ThreadMoved', args)
  },

  moderateThread(rt, signer, args) {
    const { actor, categoryId, threadId } = args
    moderatedCategory(rt, signer, actor, categoryId)
    const thread = threadById(rt, categoryId, threadId)
    ensureEmpty(thread)
    burn(rt, threadAccount(threadId), thread.cleanupPayOff.amount)
    removeThread(rt, categoryId, threadId)
    rt.emit('forum.ThreadModerated', args)
  },
} satisfies Handlers<'forum'>

/** Only a post with a deposit is kept in the state, so only such a post can be edited, deleted or moderated. */
import type { Hex } from '#protocol/bytes.ts'
import type { Bond } from '#protocol/chain/pallets/bond.ts'
import type { Post } from '#protocol/chain/pallets/forum.ts'
import { ensure } from '../../runtime/errors.ts'
import { hashOf, type Handlers, type Runtime } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { burn } from '../balances.ts'
import { canPayFees, payBonds, repayBond, threadAccount } from '../bonds.ts'
import { ensureOpen, ensureUser, moderatedCategory, openThread } from './rules.ts'

interface InThread {
  categoryId: bigint
  threadId: bigint
}

function countEditable(rt: Runtime, { categoryId, threadId }: InThread, change: bigint): void {
  rt.db.forum
    .threadById(categoryId, threadId)
    .patch((thread) => ({ numberOfEditablePosts: thread.numberOfEditablePosts + change }))
}

export function addPost(rt: Runtime, post: InThread & { forumUserId: bigint; text: Hex }, bond: Bond | null): bigint {
  const { threadId, forumUserId: authorId } = post
  const postId = takeId(rt.db.forum.nextPostId())
  if (bond) {
    rt.db.forum
      .postById(threadId, postId)
      .set({ threadId, textHash: hashOf(post.text), authorId, cleanupPayOff: bond, lastEdited: rt.blockNumber })
    countEditable(rt, post, 1n)
  }
  return postId
}

function openPost(rt: Runtime, { categoryId, threadId, postId }: InThread & { postId: bigint }): Post {
  const post = rt.db.forum.postById(threadId, postId).find()
  ensure(post && rt.db.forum.threadById(categoryId, threadId).exists(), 'forum.PostDoesNotExist')
  ensureOpen(rt, categoryId)
  return post
}

function removePost(rt: Runtime, id: InThread & { postId: bigint }): void {
  rt.db.forum.postById(id.threadId, id.postId).remove()
  countEditable(rt, id, -1n)
}

export const postCalls = {
  addPost(rt, signer, args) {
    const { postDeposit } = rt.constants.forum
    ensureUser(rt, signer, args.forumUserId)
    openThread(rt, args.categoryId, args.threadId)
    ensure(!args.editable || canPayFees(rt, signer, postDeposit), 'forum.InsufficientBalanceForPost')
    const [bond] = args.editable ? payBonds(rt, signer, threadAccount(args.threadId), [postDeposit]) : [null]
    rt.emit('forum.PostAdded', { postId: addPost(rt, args, bond), ...args })
  },

  editPostText(rt, signer, args) {
    ensureUser(rt, signer, args.forumUserId)
    ensure(openPost(rt, args).authorId === args.forumUserId, 'forum.AccountDoesNotMatchPostAuthor')
    rt.db.forum
      .postById(args.threadId, args.postId)
      .patch({ textHash: hashOf(args.newText), lastEdited: rt.blockNumber })
    rt.emit('forum.PostTextUpdated', args)
  },

  moderatePost(rt, signer, args) {
    moderatedCategory(rt, signer, args.actor, args.categoryId)
    burn(rt, threadAccount(args.threadId), openPost(rt, args).cleanupPayOff.amount)
    removePost(rt, args)
    rt.emit('forum.PostModerated', args)
  },

  deletePosts(rt, signer, args) {
    for (const id of args.posts.keys()) {
      const post = openPost(rt, id)
      ensureUser(rt, signer, args.forumUserId)
      ensure(post.authorId === args.forumUserId, 'forum.AccountDoesNotMatchPostAuthor')
      repayBond(rt, post.cleanupPayOff, threadAccount(id.threadId), signer)
      removePost(rt, id)
    }
    rt.emit('forum.PostDeleted', args)
  },
} satisfies Handlers<'forum'>

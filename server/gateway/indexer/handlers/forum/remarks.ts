/** Reactions, polls and the moderation that the chain has no call for. A remark that breaks a rule changes nothing. */
import { descendantsOf, moderates, pathTo } from '#protocol/forum/tree.ts'
import { REACTIONS, refusePoll, refuseReaction, refuseVote, type ForumRemark } from '#protocol/remarks/forum.ts'
import type { EventContext } from '../../handler.ts'
import { ownRemarkHandlers, type Actor } from '../../own-remarks.ts'
import { add, find, insert, remove, update } from '../../rows.ts'
import { settleCategories } from './counts.ts'
import { explain, log } from './log.ts'
import { moderateThread } from './removal.ts'
import { isThreadOpen, loadTree } from './tree.ts'

type Action<K extends keyof ForumRemark> = NonNullable<ForumRemark[K]>

async function reactToPost({ db, time }: EventContext, memberId: string, remark: Action<'reactToPost'>): Promise<void> {
  const post = await find(db, 'ForumPost', remark.postId)
  if (!post || refuseReaction(remark.reaction, { ...post, isOpen: await isThreadOpen(db, post.threadId) })) return
  const given = { postId: post.id, reaction: REACTIONS[remark.reaction]! }
  const countId = `${post.id}-${remark.reaction}`
  const id = `${memberId}-${countId}`
  if (remark.isOn === Boolean(await find(db, 'ForumPostReaction', id))) return

  if (remark.isOn) await insert(db, 'ForumPostReaction', { ...given, id, memberId, createdAt: time })
  else await remove(db, 'ForumPostReaction', id)
  await insert(db, 'ForumPostReactionCount', { ...given, id: countId })
  await add(db, 'ForumPostReactionCount', countId, 'count', remark.isOn ? 1 : -1)
}

async function threadJustStarted({ db, time }: EventContext, memberId: string): Promise<string | undefined> {
  const threads = await db
    .selectFrom('ForumThread')
    .select('id')
    .where('createdAt', '=', time)
    .where('authorId', '=', memberId)
    .execute()
  return threads.map(({ id }) => id).sort((a, b) => Number(b) - Number(a))[0]
}

async function createPoll(context: EventContext, memberId: string, remark: Action<'createPoll'>): Promise<void> {
  const { db, time } = context
  const threadId = remark.threadId ?? (await threadJustStarted(context, memberId))
  const thread = threadId === undefined ? undefined : await find(db, 'ForumThread', threadId)
  if (!thread) return
  const { id } = thread
  const facts = {
    isOpen: await isThreadOpen(db, id),
    isAuthor: thread.authorId === memberId,
    hasPoll: Boolean(await find(db, 'ForumPoll', id)),
    now: time,
  }
  if (refusePoll(remark, facts)) return
  const { question, options = [], closesAt } = remark
  await insert(db, 'ForumPoll', { id, createdAt: time, question, closesAt: new Date(Number(closesAt)) })
  await insert(
    db,
    'ForumPollOption',
    options.map((text, index) => ({ id: `${id}-${index}`, pollId: id, index, text })),
  )
}

async function vote({ db, time }: EventContext, memberId: string, { threadId, option }: Action<'vote'>): Promise<void> {
  const poll = await find(db, 'ForumPoll', threadId)
  if (!poll) return
  const options = await db.selectFrom('ForumPollOption').select('id').where('pollId', '=', poll.id).execute()
  const facts = { ...poll, isOpen: await isThreadOpen(db, poll.id), optionCount: options.length, now: time }
  if (refuseVote(option, facts)) return

  const [id, optionId] = [`${memberId}-${poll.id}`, `${poll.id}-${option}`]
  const earlier = await find(db, 'ForumPollVote', id)
  if (earlier) {
    await add(db, 'ForumPollOption', earlier.optionId, 'votesCount', -1)
    await update(db, 'ForumPollVote', id, { optionId })
  } else await insert(db, 'ForumPollVote', { id, pollId: poll.id, memberId, optionId })
  await add(db, 'ForumPollOption', optionId, 'votesCount', 1)
}

async function setCategoryHidden(
  context: EventContext,
  actor: Actor,
  { categoryId, isHidden, rationale }: Action<'setCategoryHidden'>,
): Promise<void> {
  const { db } = context
  const [tree, id] = [await loadTree(db), String(categoryId)]
  if (!actor.isLead || pathTo(tree, id).at(-1)?.isHidden !== !isHidden) return
  await update(db, 'ForumCategory', id, { isHidden })
  await settleCategories(db, [id, ...descendantsOf(tree, id).map((each) => each.id)])
  await log(context, {
    action: isHidden ? 'CATEGORY_HIDDEN' : 'CATEGORY_SHOWN',
    actorId: actor.id,
    categoryId: id,
    rationale,
  })
}

async function moderateLockedThread(
  context: EventContext,
  actor: Actor,
  { threadId, rationale }: Action<'moderateLockedThread'>,
): Promise<void> {
  const thread = await find(context.db, 'ForumThread', threadId)
  if (
    thread?.status.isTypeOf === 'ThreadStatusLocked' &&
    moderates(await loadTree(context.db), actor, thread.categoryId)
  )
    await moderateThread(context, thread.id, { actorId: actor.id, rationale })
}

export const forumRemarkHandlers = ownRemarkHandlers('forum', {
  async member(context, remark, memberId) {
    if (remark.reactToPost) await reactToPost(context, memberId, remark.reactToPost)
    else if (remark.createPoll) await createPoll(context, memberId, remark.createPoll)
    else if (remark.vote) await vote(context, memberId, remark.vote)
  },

  async worker(context, remark, actor) {
    if (actor.group !== 'forumWorkingGroup') return
    if (remark.setCategoryHidden) await setCategoryHidden(context, actor, remark.setCategoryHidden)
    else if (remark.moderateLockedThread) await moderateLockedThread(context, actor, remark.moderateLockedThread)
    else if (remark.explain) await explain(context, actor.id, remark.explain.rationale)
  },
})

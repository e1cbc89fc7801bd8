import { blake2AsHex } from '@polkadot/util-crypto'
import { fromHex, hexToText, toHex, type Hex } from '#protocol/bytes.ts'
import { call, type Call } from '#protocol/chain/call.ts'
import { callCodec, codecOf, decode } from '#protocol/chain/codec.ts'
import { idInGroup } from '#protocol/ids.ts'
import { bytes } from '#protocol/scale/types.ts'
import type { EventContext, Handlers } from '../../handler.ts'
import { insert, remove, update } from '../../rows.ts'
import { settleCategories } from './counts.ts'
import { actorIdOf, log, unlog } from './log.ts'

const LEAD = { Lead: null }

/**
 * The last argument of a call, of which the event tells only the hash. `blank` is the call with that argument empty.
 * Looking for its bytes finds it however it was wrapped: in a batch, a proxy or a multisig.
 */
function textSent({ extrinsics = [] }: EventContext, blank: Call, hash: Hex): string | undefined {
  const start = toHex(callCodec.enc(blank)).slice(2, -2)
  for (const extrinsic of extrinsics) {
    for (let at = extrinsic.indexOf(start); at >= 0; at = extrinsic.indexOf(start, at + 1)) {
      try {
        const text = decode(codecOf(bytes), fromHex(extrinsic.slice(at + start.length)))
        if (blake2AsHex(fromHex(text)) === hash) return hexToText(text)
      } catch {
        // Other bytes happened to look like the start of the call.
      }
    }
  }
}

export const forumCategoryHandlers: Handlers = {
  async 'forum.CategoryCreated'(context, { categoryId, parentCategoryId, title, description }) {
    const { db, time } = context
    const id = String(categoryId)
    await insert(db, 'ForumCategory', {
      id,
      createdAt: time,
      parentId: parentCategoryId?.toString(),
      title: hexToText(title),
      description: hexToText(description),
      status: { isTypeOf: 'CategoryStatusActive' },
    })
    await log(context, { action: 'CATEGORY_CREATED', actorId: await actorIdOf(db, LEAD), categoryId: id })
  },

  async 'forum.CategoryTitleUpdated'(context, { categoryId, titleHash, actor }) {
    const blank = call('forum.updateCategoryTitle', { actor, categoryId, title: '0x' })
    await update(context.db, 'ForumCategory', categoryId, { title: textSent(context, blank, titleHash) })
    await log(context, {
      action: 'CATEGORY_RENAMED',
      actorId: await actorIdOf(context.db, actor),
      categoryId: String(categoryId),
    })
  },

  async 'forum.CategoryDescriptionUpdated'(context, { categoryId, descriptionHash, actor }) {
    const blank = call('forum.updateCategoryDescription', { actor, categoryId, description: '0x' })
    await update(context.db, 'ForumCategory', categoryId, { description: textSent(context, blank, descriptionHash) })
    await log(context, {
      action: 'CATEGORY_DESCRIBED',
      actorId: await actorIdOf(context.db, actor),
      categoryId: String(categoryId),
    })
  },

  async 'forum.CategoryArchivalStatusUpdated'(context, { categoryId, newArchivalStatus: isArchived, actor }) {
    const entry = { actorId: await actorIdOf(context.db, actor), categoryId: String(categoryId) }
    await update(context.db, 'ForumCategory', categoryId, {
      status: { isTypeOf: isArchived ? 'CategoryStatusArchived' : 'CategoryStatusActive' },
    })
    // Restoring and archiving again at once is how a post in the archive is moderated.
    if (isArchived && (await unlog(context.db, { ...entry, action: 'CATEGORY_RESTORED', inBlock: context.block })))
      return
    await log(context, { ...entry, action: isArchived ? 'CATEGORY_ARCHIVED' : 'CATEGORY_RESTORED' })
  },

  async 'forum.CategoryDeleted'(context, { categoryId, actor }) {
    const { db } = context
    const id = String(categoryId)
    await update(db, 'ForumCategory', id, { status: { isTypeOf: 'CategoryStatusRemoved' } })
    await remove(db, 'ForumCategoryModerator', id, 'categoryId')
    // Locked threads are not on chain, so they do not keep a category from being deleted.
    await settleCategories(db, [id])
    await log(context, { action: 'CATEGORY_DELETED', actorId: await actorIdOf(db, actor), categoryId: id })
  },

  async 'forum.CategoryMembershipOfModeratorUpdated'(context, data) {
    const { db } = context
    const [categoryId, workerId] = [String(data.categoryId), idInGroup('forumWorkingGroup', data.moderatorId)]
    const id = `${categoryId}-${workerId}`
    if (data.newValue) await insert(db, 'ForumCategoryModerator', { id, categoryId, workerId })
    else await remove(db, 'ForumCategoryModerator', id)
    const action = data.newValue ? 'MODERATOR_ADDED' : 'MODERATOR_REMOVED'
    await log(context, { action, actorId: await actorIdOf(db, LEAD), categoryId, moderatorId: workerId })
  },

  async 'forum.CategoryStickyThreadUpdate'(context, data) {
    const { db } = context
    const entry = { actorId: await actorIdOf(db, data.actor), categoryId: String(data.categoryId) }
    const unpinned = await db
      .updateTable('ForumThread')
      .set({ isSticky: false })
      .where('categoryId', '=', entry.categoryId)
      .where('isSticky', '=', true)
      .returning('id')
      .execute()
    const [before, after] = [unpinned.map(({ id }) => id), [...data.stickiedIds].map(String)]
    await update(db, 'ForumThread', after, { isSticky: true })

    const entries = (action: 'THREAD_PINNED' | 'THREAD_UNPINNED', ids: string[], except: string[]) =>
      ids.filter((id) => !except.includes(id)).map((threadId) => ({ ...entry, action, threadId }))
    await log(context, ...entries('THREAD_UNPINNED', before, after), ...entries('THREAD_PINNED', after, before))
  },
}

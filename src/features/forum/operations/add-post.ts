import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import type { PendingKind } from '#client/transactions/pending.ts'
import { runTransaction, type Build } from '#client/transactions/run.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { ForumPostMetadata } from '#protocol/metadata/forum.ts'
import { placeOf, type ThreadRef } from './place.ts'

export const postInput = z.object({ text: textInput(50_000) })

export interface Reply {
  text: string
  isEditable: boolean
  /** The post that it answers. */
  answers: { id: string; handle: string } | null
}

export const addPost =
  (thread: ThreadRef, { text, isEditable, answers }: Reply): Build =>
  async ({ memberId, chain }) => ({
    call: call('forum.addPost', {
      forumUserId: memberId,
      ...placeOf(thread),
      text: ForumPostMetadata.encode({ text, repliesTo: answers ? Number(answers.id) : undefined }),
      editable: isEditable,
    }),
    deposit: isEditable ? await chain.constant('forum.postDeposit') : 0n,
  })

export const PENDING_REPLY: PendingKind<{ thread: ThreadRef; reply: Reply }> = {
  name: 'forumReply',
  send: ({ thread, reply }, report) => runTransaction(report, addPost(thread, reply)),
  idOf: ({ events }) => String(eventNamed(events, 'forum.PostAdded').postId),
}

import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { fetchQuery } from '#client/graphql/apollo.ts'
import type { PendingKind } from '#client/transactions/pending.ts'
import { runTransaction, type Build } from '#client/transactions/run.ts'
import { commentId } from '#protocol/ids.ts'
import { t } from '#ui/text.ts'
import { CommentPlace } from '../comments/queries.ts'
import { ifAdmitted, memberRemark, refusalFor } from './remarks.ts'

export const MAX_COMMENT_LENGTH = 5000

export const commentInput = z.object({ body: textInput(MAX_COMMENT_LENGTH) })

export interface NewComment {
  videoId: string
  parentCommentId?: string
  body: string
}

export const buildComment = ({ videoId, parentCommentId, body }: NewComment): Build =>
  memberRemark({ createComment: { videoId: BigInt(videoId), parentCommentId, body } })

export const addComment: PendingKind<NewComment> = {
  name: 'comment',
  async send(comment, report) {
    await runTransaction(report, ifAdmitted(comment.videoId, 'comment', buildComment(comment)))
  },
  idOf: ({ block, events }) =>
    commentId(block.number, events.find(({ name }) => name === 'members.MemberRemarked')!.index),
  async refusal({ videoId }, id) {
    if ((await fetchQuery(CommentPlace, { id })).comment) return undefined
    return (await refusalFor(videoId, 'comment')) ?? t`The channel did not take this comment.`
  },
}

import { changeDraft } from '#client/drafts.ts'
import { breakAfter } from '#client/markdown/insert-text.ts'
import type { Reply } from '../../operations/add-post.ts'
import type { Post } from '../../thread.ts'

/** `problem` is why the last attempt to send it failed. */
export type ReplyDraft = Reply & { problem: string | null }

export const BLANK_REPLY: ReplyDraft = { text: '', isEditable: true, answers: null, problem: null }

export const REPLY_FORM_ID = 'reply'

export const replyPlace = (threadId: string): string => `reply.${threadId}`
export const editPlace = (postId: string): string => `edit.${postId}`

function focusReply(): void {
  // After the field has its new text, and after a menu has given the focus back.
  setTimeout(() => {
    const field = document.getElementById(REPLY_FORM_ID)?.querySelector('textarea')
    field?.focus()
    field?.setSelectionRange(field.value.length, field.value.length)
  })
}

/** Turns the member's reply into an answer to this post, adding the quotation if there is one. */
export function answer(threadId: string, { id, author }: Post, quotation?: string): void {
  const quoted = quotation?.trim().replace(/^/gm, '> ')
  changeDraft<ReplyDraft>(replyPlace(threadId), ({ text = '' }) => ({
    answers: { id, handle: author.handle },
    text: quoted ? `${text}${breakAfter(text)}${quoted}\n\n` : text,
  }))
  focusReply()
}

import type { PendingKind } from '#client/transactions/pending.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { ensureAdmitted, memberRemark } from './remarks.ts'

/** The same reaction again takes it back. `isOn` is how it will then stand. */
export const reactToComment: PendingKind<{ videoId: string; commentId: string; reactionId: number; isOn: boolean }> = {
  name: 'comment-reaction',
  async send({ videoId, commentId, reactionId }, report) {
    await ensureAdmitted(videoId, 'react')
    await runTransaction(report, memberRemark({ reactComment: { commentId, reactionId } }))
  },
}

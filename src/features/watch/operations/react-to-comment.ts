import type { PendingKind } from '#client/transactions/pending.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { ifAdmitted, memberRemark } from './remarks.ts'

/** The same reaction again takes it back. `isOn` is how it will then stand. */
export const reactToComment: PendingKind<{ videoId: string; commentId: string; reactionId: number; isOn: boolean }> = {
  name: 'comment-reaction',
  async send({ videoId, commentId, reactionId }, report) {
    await runTransaction(
      report,
      ifAdmitted(videoId, 'react', memberRemark({ reactComment: { commentId, reactionId } })),
    )
  },
}

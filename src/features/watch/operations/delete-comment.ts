import { runTransaction, type Report } from '#client/transactions/run.ts'
import { ensureAdmitted, memberRemark } from './remarks.ts'

export async function deleteComment(videoId: string, commentId: string, report: Report): Promise<void> {
  await ensureAdmitted(videoId, 'comment')
  await runTransaction(report, memberRemark({ deleteComment: { commentId } }))
}

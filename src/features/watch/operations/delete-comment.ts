import { runTransaction, type Report } from '#client/transactions/run.ts'
import { ifAdmitted, memberRemark } from './remarks.ts'

export async function deleteComment(videoId: string, commentId: string, report: Report): Promise<void> {
  await runTransaction(report, ifAdmitted(videoId, 'comment', memberRemark({ deleteComment: { commentId } })))
}

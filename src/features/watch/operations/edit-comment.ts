import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { ifAdmitted, memberRemark } from './remarks.ts'

export const buildEdit = (commentId: string, newBody: string): Build =>
  memberRemark({ editComment: { commentId, newBody } })

export async function editComment(videoId: string, commentId: string, newBody: string, report: Report): Promise<void> {
  await runTransaction(report, ifAdmitted(videoId, 'comment', buildEdit(commentId, newBody)))
}

import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { ownerRemark } from './remarks.ts'

export const removalInput = z.object({ rationale: textInput(500, { isNeeded: false }) })

export async function removeComment(
  channelId: string,
  commentId: string,
  { rationale }: z.infer<typeof removalInput>,
  report: Report,
): Promise<void> {
  await runTransaction(report, ownerRemark(channelId, { moderateComment: { commentId, rationale } }))
}

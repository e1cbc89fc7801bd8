import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { MemberRemarked } from '#protocol/metadata/remarks.ts'

export const commentInput = z.object({ body: textInput(5000) })

export async function addComment(
  videoId: string,
  { body }: z.infer<typeof commentInput>,
  report: Report,
): Promise<void> {
  const msg = MemberRemarked.encode({ createComment: { videoId: BigInt(videoId), body } })
  await runTransaction(report, ({ memberId }) => ({
    call: call('members.memberRemark', { memberId, msg, payment: null }),
  }))
}

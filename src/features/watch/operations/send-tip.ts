import * as z from 'zod/mini'
import { amountInput } from '#client/amount.ts'
import { textInput } from '#client/form.tsx'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import type { FullVideo } from '../queries.ts'
import { MAX_COMMENT_LENGTH } from './add-comment.ts'
import { ifAdmitted, memberRemark } from './remarks.ts'

export const tipInput = z.object({
  amount: amountInput,
  message: z.optional(textInput(MAX_COMMENT_LENGTH, { isNeeded: false })),
})

type Tip = z.infer<typeof tipInput>

/** With a message it is a comment that carries the tip. */
export function buildTip({ id, channel }: FullVideo, { amount, message }: Tip): Build {
  const videoId = BigInt(id)
  return memberRemark(message ? { createComment: { videoId, body: message } } : { makeChannelPayment: { videoId } }, {
    to: channel.rewardAccount,
    amount,
  })
}

/** The chain moves the money even if the comment is then refused, so that is ruled out first. */
export async function sendTip(video: FullVideo, tip: Tip, report: Report): Promise<void> {
  const build = buildTip(video, tip)
  await runTransaction(report, tip.message ? ifAdmitted(video.id, 'comment', build) : build)
}

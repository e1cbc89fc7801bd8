import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { ForumThreadMetadata } from '#protocol/metadata/forum.ts'
import { postInput } from './add-post.ts'

export const threadInput = z.object({ title: textInput(200), category: z.string(), ...postInput.shape })

/** Returns the new thread's id. */
export async function createThread(
  { title, category, text }: z.infer<typeof threadInput>,
  report: Report,
): Promise<string> {
  const { events } = await runTransaction(report, async ({ memberId, chain }) => ({
    call: call('forum.createThread', {
      forumUserId: memberId,
      categoryId: BigInt(category),
      metadata: ForumThreadMetadata.encode({ title }),
      text: textToHex(text),
    }),
    deposit: (await chain.constant('forum.threadDeposit')) + (await chain.constant('forum.postDeposit')),
  }))
  return String(eventNamed(events, 'forum.ThreadCreated').threadId)
}

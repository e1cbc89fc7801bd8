import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { ForumPostMetadata } from '#protocol/metadata/forum.ts'

export const postInput = z.object({ text: textInput(50_000) })

export async function addPost(
  thread: { id: string; category: { id: string } },
  { text }: z.infer<typeof postInput>,
  report: Report,
): Promise<void> {
  const place = { categoryId: BigInt(thread.category.id), threadId: BigInt(thread.id) }
  await runTransaction(report, async ({ memberId, chain }) => ({
    call: call('forum.addPost', {
      forumUserId: memberId,
      ...place,
      text: ForumPostMetadata.encode({ text }),
      editable: true,
    }),
    deposit: await chain.constant('forum.postDeposit'),
  }))
}

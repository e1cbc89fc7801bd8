import * as z from 'zod/mini'
import type { Build } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { ForumThreadMetadata } from '#protocol/metadata/forum.ts'
import { memberRemarkCall } from '#protocol/remarks/envelope.ts'
import { t } from '#ui/text.ts'
import { postInput } from './add-post.ts'
import { checkPoll, pollFields, toPoll, type PollInput } from './create-poll.ts'
import { headingInput } from './edit-thread.ts'

export const threadInput = z.object({
  title: headingInput.shape.title,
  category: z.string().check(z.minLength(1, { error: () => t`Choose a category.` })),
  tags: headingInput.shape.tags,
  ...postInput.shape,
})

export const threadWithPollInput = z.extend(threadInput, pollFields).check(checkPoll)

export type ThreadInput = z.infer<typeof threadInput> | (z.infer<typeof threadInput> & PollInput)

export const createThread =
  (input: ThreadInput): Build =>
  async ({ memberId, chain }) => ({
    call: atomically([
      call('forum.createThread', {
        forumUserId: memberId,
        categoryId: BigInt(input.category),
        metadata: ForumThreadMetadata.encode({ title: input.title, tags: input.tags }),
        text: textToHex(input.text),
      }),
      ...('question' in input ? [memberRemarkCall(memberId, { forum: { createPoll: toPoll(input) } })] : []),
    ]),
    deposit: (await chain.constant('forum.threadDeposit')) + (await chain.constant('forum.postDeposit')),
  })

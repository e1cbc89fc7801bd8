import type { Build } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { placeOf, type ThreadRef } from './place.ts'

export const editPost =
  (thread: ThreadRef, postId: string, text: string): Build =>
  ({ memberId }) => ({
    call: call('forum.editPostText', {
      forumUserId: memberId,
      ...placeOf(thread),
      postId: BigInt(postId),
      newText: textToHex(text),
    }),
  })

import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { writeThread } from '#protocol/forum/content.ts'
import { FORUM_LIMITS } from '#protocol/forum/tree.ts'
import { t } from '#ui/text.ts'
import { placeOf, type ThreadRef } from './place.ts'

const TAG_LENGTH = 30

/** Indexers tell tags apart by case, so ours are all lower-case. */
function splitTags(text: string): string[] {
  const tags = text.split(/[,，、]/).map((tag) => tag.trim().replace(/^#+/, '').replace(/\s+/g, ' ').toLowerCase())
  return [...new Set(tags.filter(Boolean))]
}

const tagsInput = z.pipe(z.string(), z.transform(splitTags)).check(
  z.refine((tags) => tags.length <= FORUM_LIMITS.tags, { error: () => t`Use at most ${FORUM_LIMITS.tags} tags.` }),
  z.refine((tags) => tags.every((tag) => tag.length <= TAG_LENGTH), {
    error: () => t`A tag has at most ${TAG_LENGTH} characters.`,
  }),
)

export const headingInput = z.object({ title: textInput(200), tags: tagsInput })

export const editThread =
  (thread: ThreadRef, { title, tags }: z.infer<typeof headingInput>): Build =>
  ({ memberId }) => ({
    call: call('forum.editThreadMetadata', {
      forumUserId: memberId,
      ...placeOf(thread),
      newMetadata: writeThread(title, tags),
    }),
  })

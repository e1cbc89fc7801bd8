import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { ForumPostMetadata, ForumThreadMetadata } from '#protocol/metadata/forum.ts'
import { FORUM, type DemoThread } from '../threads.ts'
import type { Community } from './members.ts'

async function addThread(
  { members }: Community,
  categoryId: bigint,
  { title, posts: [first, ...replies] }: DemoThread,
): Promise<void> {
  const opener = members[first![0]]
  const { events } = await opener.send(
    call('forum.createThread', {
      forumUserId: opener.id,
      categoryId,
      metadata: ForumThreadMetadata.encode({ title }),
      text: textToHex(first![1]),
    }),
  )
  const { threadId } = eventNamed(events, 'forum.ThreadCreated')
  for (const [person, text] of replies) {
    const author = members[person]
    await author.send(
      call('forum.addPost', {
        forumUserId: author.id,
        categoryId,
        threadId,
        text: ForumPostMetadata.encode({ text }),
        editable: true,
      }),
    )
  }
}

export async function addForum(community: Community): Promise<void> {
  for (const { title, description, threads } of FORUM) {
    const { events } = await community.members.forumLead.send(
      call('forum.createCategory', {
        parentCategoryId: null,
        title: textToHex(title),
        description: textToHex(description),
      }),
    )
    for (const thread of threads)
      await addThread(community, eventNamed(events, 'forum.CategoryCreated').categoryId, thread)
  }
}

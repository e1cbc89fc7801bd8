import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { ForumPostMetadata, ForumThreadMetadata } from '#protocol/metadata/forum.ts'
import { memberRemarkCall } from '#protocol/remarks/envelope.ts'
import type { ForumRemark } from '#protocol/remarks/forum.ts'
import type { Person } from '../people.ts'
import { FORUM, type DemoThread } from '../threads.ts'
import type { Community } from './members.ts'

const POLL_MS = 90 * 86_400_000

async function addThread(
  { members }: Community,
  categoryId: bigint,
  { title, tags, isPinned, poll, posts: [first, ...replies] }: DemoThread,
): Promise<void> {
  const remark = (person: Person, forum: ForumRemark) =>
    members[person].send(memberRemarkCall(members[person].id, { forum }))
  const [opener, opening] = first!
  const { events } = await members[opener].send(
    call('forum.createThread', {
      forumUserId: members[opener].id,
      categoryId,
      metadata: ForumThreadMetadata.encode({ title, tags }),
      text: textToHex(opening),
    }),
  )
  const { threadId, postId: firstId } = eventNamed(events, 'forum.ThreadCreated')

  let postId = firstId
  for (const [person, text, { answersPrevious, likedBy = [] } = {}] of replies) {
    const author = members[person]
    const { events } = await author.send(
      call('forum.addPost', {
        forumUserId: author.id,
        categoryId,
        threadId,
        text: ForumPostMetadata.encode({ text, repliesTo: answersPrevious ? Number(postId) : undefined }),
        editable: true,
      }),
    )
    postId = eventNamed(events, 'forum.PostAdded').postId
    await Promise.all(likedBy.map((fan) => remark(fan, { reactToPost: { postId, reaction: 0, isOn: true } })))
  }

  if (isPinned)
    await members.forumLead.send(
      call('forum.setStickiedThreads', { actor: { Lead: null }, categoryId, stickiedIds: new Set([threadId]) }),
    )
  if (!poll) return
  const { votes, ...asked } = poll
  await remark(opener, { createPoll: { ...asked, threadId, closesAt: BigInt(Date.now() + POLL_MS) } })
  await Promise.all(
    Object.entries(votes).map(([voter, option]) => remark(voter as Person, { vote: { threadId, option } })),
  )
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

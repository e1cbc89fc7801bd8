import { describe, expect, test } from 'vitest'
import { categoryFeed, forumFeed, threadFeed } from '#server/sharing/forum-feeds.ts'
import { siteAt } from '#server/sharing/site.ts'
import { ours, startForum } from '#server/testing/forum.ts'

const { gateway, tx, lead, ann, ben, moderator } = await startForum()
const { forum } = tx
const LEAD = { Lead: null }

const general = await lead.createCategory('General')
const moderated = await lead.createCategory('Moderated')
const nested = await lead.createCategory('Nested', moderated)
await lead.send(forum.updateCategoryMembershipOfModerator(moderator.workerId, moderated, true))

describe('unread markers', () => {
  const unread = async (member, { id }) =>
    (await member.ask(`{ it: forumThreadById(id: "${id}") { unread { count firstPosition isNew } } }`)).data.it.unread
  const listed = async (member) =>
    (await member.ask('{ list: unreadForumThreads { id } }')).data.list.map(({ id }) => id)
  const mark = (member, { id }, position: number) =>
    member.ask(`mutation { markForumThreadRead(threadId: "${id}", position: ${position}) { id } }`)

  test('return each member to where they stopped, and count only others’ visible posts', async () => {
    const it = await ann.startThread(general, 'Long')
    const second = await ann.reply(it, 'Two')
    await ann.reply(it, 'Three')
    expect(await unread(ben, it)).toEqual({ count: 3, firstPosition: 1, isNew: true })
    expect(await unread(ann, it)).toBeNull()
    expect(await unread({ ask: gateway.query }, it)).toBeNull()

    await mark(ben, it, 1)
    await ann.deletePost(it, second, true)
    expect(await unread(ben, it)).toEqual({ count: 1, firstPosition: 3, isNew: false })
    expect(await listed(ben)).toEqual([it.id])

    await mark(ben, it, 1000)
    await mark(ben, it, 1)
    expect(await listed(ben)).toEqual([])
    await ann.reply(it, 'Four')
    expect(await unread(ben, it)).toEqual({ count: 1, firstPosition: 4, isNew: false })

    await ben.ask('mutation { markAllForumThreadsRead }')
    expect([await listed(ben), await listed(moderator)]).toEqual([[], [it.id]])
  })

  test('need an account and a thread', async () => {
    expect((await gateway.query('{ unreadForumThreads { id } }')).errors[0].message).toMatch(/^Unauthorized/)
    expect((await mark(ben, { id: '404' }, 1)).errors[0].message).toBe('There is no such thread')
  })
})

describe('notifications', () => {
  const inbox = async (member, title: string) =>
    (await member.ask('{ inbox { kind title excerpt path } }')).data.inbox
      .filter((item) => item.title === title)
      .reverse()
  const kinds = async (member, title: string) => (await inbox(member, title)).map(({ kind }) => kind)
  const watch = (member, what: string, id: string, isWatched: boolean) =>
    member.ask(`mutation { it: watchForum${what}(id: "${id}", isWatched: ${isWatched}) { isWatched } }`)

  test('a post tells each member once, by what is most personal', async () => {
    const it = await ann.startThread(general, 'Talk')
    await watch(moderator, 'Thread', it.id, true)
    const reply = await ben.reply(it, `**Hello** @${moderator.handle}, and @${ben.handle}`)
    await ann.reply(it, `> @${moderator.handle}\n\nThanks @${ben.handle}`, { repliesTo: reply })

    expect(await inbox(ann, 'Talk')).toMatchObject([
      { kind: 'forumReply', excerpt: expect.stringMatching(/^Hello @/), path: `/forum/thread/${it.id}?post=${reply}` },
    ])
    expect(await kinds(ben, 'Talk')).toEqual(['forumAnswer'])
    expect(await kinds(moderator, 'Talk')).toEqual(['forumMention', 'forumWatchedThread'])

    await ben.deletePost(it, reply, true)
    expect(await kinds(ann, 'Talk')).toEqual([])
  })

  test('watching a category reaches down the tree, and an author can stop watching', async () => {
    expect((await watch(ben, 'Category', moderated, true)).data.it.isWatched).toBe(true)
    const it = await ann.startThread(nested, 'Deep')
    expect((await ann.ask(`{ it: forumThreadById(id: "${it.id}") { isWatched } }`)).data.it.isWatched).toBe(true)
    await watch(ann, 'Thread', it.id, false)
    await moderator.reply(it, 'Anyone?')
    expect([await kinds(ben, 'Deep'), await kinds(ann, 'Deep')]).toEqual([['forumWatchedCategory'], []])
  })

  test('an author hears once that their thread was removed, and why', async () => {
    const it = await ann.startThread(general, 'Rude')
    await lead.send(forum.moderatePost(LEAD, general, it.id, it.postId, 'Insults'))
    await lead.send(forum.moderateThread(LEAD, general, it.id, 'Insults'))
    expect(await inbox(ann, 'Rude')).toMatchObject([{ kind: 'forumThreadRemoved', excerpt: 'Insults' }])
  })
})

describe('reports', () => {
  const report = (member, postId: string, rationale = 'Spam') =>
    member.ask(`mutation { reportForumPost(postId: "${postId}", rationale: ${JSON.stringify(rationale)}) }`)
  const dismiss = (member, postId: string) => member.ask(`mutation { dismissForumPostReports(postId: "${postId}") }`)
  const queue = async (member) =>
    (await member.ask('{ queue: reportedForumPosts { post { id } reports { rationale reporter { id } } } }')).data.queue

  test('reach only the moderators of the post’s category, until dismissed or removed', async () => {
    const [near, far] = [await ann.startThread(nested, 'Near'), await ann.startThread(general, 'Far')]
    const reply = await ann.reply(near, 'More')
    for (const id of [near.postId, near.postId, far.postId, reply]) await report(ben, id)

    const reports = [{ rationale: 'Spam', reporter: { id: ben.memberId } }]
    expect(await queue(moderator)).toEqual([near.postId, reply].map((id) => ({ post: { id }, reports })))
    expect(await queue(ben)).toEqual([])
    for (const refused of [await dismiss(ann, near.postId), await dismiss(moderator, far.postId)])
      expect(refused.errors[0].extensions.code).toBe('FORBIDDEN')

    await dismiss(moderator, near.postId)
    await report(ben, near.postId, 'Again')
    await ann.deletePost(near, reply, true)
    expect(await queue(moderator)).toEqual([])
  })

  test('need an account, a visible post and a reason of bounded length', async () => {
    const { postId } = await ann.startThread(general, 'Target')
    const refusals = [
      await report({ ask: gateway.query }, postId),
      await report(ben, '404'),
      await report(ben, postId, ' '),
      await report(ben, postId, 'x'.repeat(1001)),
    ]
    expect(refusals.map(({ errors }) => errors[0].message)).toEqual([
      expect.stringMatching(/^Unauthorized/),
      'There is no such post, or it has been removed',
      ...Array(2).fill('A report needs a reason of 1 to 1000 characters'),
    ])
  })
})

test('feeds list what is visible, and a hidden category has none', async () => {
  const site = siteAt(gateway.url, { appName: 'Test', contentApi: '/graphql', governanceApi: '/graphql' } as never)
  const top = await lead.createCategory('News')
  const under = await lead.createCategory('Local', top)
  const it = await ann.startThread(under, 'Headline', '**Story**')
  await ben.reply(it, 'Kept')
  await ben.deletePost(it, await ben.reply(it, 'Deleted'), true)

  expect((await threadFeed(site, it.id)).entries.map(({ text }) => text)).toEqual(['Kept', 'Story'])
  expect((await categoryFeed(site, under)).entries).toMatchObject([{ title: 'Headline', author: ann.handle }])
  expect((await forumFeed(site, '')).entries[0].title).toBe('Headline')

  await lead.send(
    tx.forumWorkingGroup.leadRemark(ours({ setCategoryHidden: { categoryId: BigInt(top), isHidden: true } })),
  )
  expect([await threadFeed(site, it.id), await categoryFeed(site, under)]).toEqual([null, null])
  expect((await forumFeed(site, '')).entries[0].title).not.toBe('Headline')
})

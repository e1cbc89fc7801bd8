import { afterEach, describe, expect, test } from 'vitest'
import { encoded } from '#server/testing/forum-client.ts'
import { ours, startForum } from '#server/testing/forum.ts'

const { gateway, tx, read, lead, ann, ben, moderator } = await startForum()
const { forum, forumWorkingGroup: group } = tx
const [LEAD, MODERATOR] = [{ Lead: null }, { Moderator: moderator.workerId }]

const general = await lead.createCategory('General')
const moderated = await lead.createCategory('Moderated')
const nested = await lead.createCategory('Nested', moderated)
await lead.send(forum.updateCategoryMembershipOfModerator(moderator.workerId, moderated, true))

const one = async (type: string, id: string, fields: string) =>
  (await read(`{ it: ${type}ById(id: "${id}") { ${fields} } }`)).it
const post = (id: string, fields: string) => one('forumPost', id, fields)
const thread = ({ id }, fields: string) => one('forumThread', id, fields)
const asModerated = async ({ id }, fields: string) =>
  (await moderator.ask(`{ it: forumThreadById(id: "${id}") { ${fields} } }`)).data.it
const logOf = async (where: string) =>
  (await read(`{ log: forumModerations(where: ${where}) { action rationale } }`)).log.map(({ action, rationale }) => [
    action,
    rationale,
  ])

afterEach(async function countsAgreeWithLists() {
  const visible = '(where: { isVisible_eq: true })'
  const { forumCategories, forumThreadTags } = await read(`{
    forumCategories {
      visibleThreadsCount visiblePostsCount lastActiveThread { id }
      threads${visible} { id visiblePostsCount lastPost { id } posts${visible} { id } }
    }
    forumThreadTags { visibleThreadsCount threads${visible} { id } }
  }`)
  for (const { threads, visibleThreadsCount } of [...forumCategories, ...forumThreadTags])
    expect(visibleThreadsCount).toBe(threads.length)
  for (const { threads, visiblePostsCount, lastActiveThread } of forumCategories) {
    expect(visiblePostsCount).toBe(threads.flatMap(({ posts }) => posts).length)
    expect(threads.length ? threads.map(({ id }) => id) : [undefined]).toContain(lastActiveThread?.id)
    for (const { posts, visiblePostsCount, lastPost } of threads)
      expect([visiblePostsCount, lastPost]).toEqual([posts.length, posts.at(-1) ?? null])
  }
})

describe('what another client sends', () => {
  test('a thread, its tags and its replies appear under the query node’s names', async () => {
    const it = await ann.startThread(general, 'Héllo <b>🌊</b>', '**First**', ['a', 'b', 'a', '', 'c', 'sixth'])
    await ben.reply(it, 'Second', { repliesTo: it.postId, editable: false })
    await ben.reply(it, 'Third', { repliesTo: '999999' })

    expect(
      await thread(
        it,
        'title tags { id } initialPost { id } posts { position text author { id } repliesTo { id } status { __typename } }',
      ),
    ).toMatchObject({
      title: 'Héllo <b>🌊</b>',
      tags: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
      initialPost: { id: it.postId },
      posts: [
        { position: 1, text: '**First**', author: { id: ann.memberId } },
        { position: 2, text: 'Second', repliesTo: { id: it.postId }, status: { __typename: 'PostStatusLocked' } },
        { position: 3, text: 'Third', repliesTo: null, status: { __typename: 'PostStatusActive' } },
      ],
    })
    expect(await read('{ forumThreads(where: { tags_some: { id_eq: "b" } }) { id } }')).toEqual({
      forumThreads: [{ id: it.id }],
    })
  })

  test('plain text, broken bytes and an enormous tag stop nothing', async () => {
    const [, id] = await ann.send(forum.createThread(ann.memberId, general, 'hi', '0x6100ff'), 'ThreadCreated')
    await ann.send(forum.addPost(ann.memberId, general, id, 'Just text', false))
    const tags = [Array.from({ length: 400 }, () => crypto.randomUUID()).join(''), 'kept']
    await ann.send(forum.editThreadMetadata(ann.memberId, general, id, encoded('ForumThreadMetadata', { tags })))

    expect(await thread({ id }, 'title tags { id } posts { text }')).toEqual({
      title: 'hi',
      tags: [{ id: 'kept' }],
      posts: [{ text: 'a\uFFFD' }, { text: 'Just text' }],
    })
  })

  test('a new title keeps the tags, and one empty tag clears them', async () => {
    const it = await ann.startThread(general, 'Old', 'Text', ['x'])
    const edit = (metadata) =>
      ann.send(forum.editThreadMetadata(ann.memberId, general, it.id, encoded('ForumThreadMetadata', metadata)))
    await edit({ title: 'New' })
    expect(await thread(it, 'title tags { id }')).toEqual({ title: 'New', tags: [{ id: 'x' }] })
    await edit({ tags: [''] })
    expect(await thread(it, 'title tags { id }')).toEqual({ title: 'New', tags: [] })
  })

  test('a category is renamed and described, also from inside a batch', async () => {
    const id = await lead.createCategory('Before', moderated)
    await moderator.batch([
      forum.updateCategoryTitle(MODERATOR, id, 'Interim'),
      forum.updateCategoryTitle(MODERATOR, id, 'Après'),
      forum.updateCategoryDescription(MODERATOR, id, 'long '.repeat(30)),
    ])
    expect(await one('forumCategory', id, 'title description')).toEqual({
      title: 'Après',
      description: 'long '.repeat(30),
    })
  })
})

describe('editing and removing', () => {
  test('every version of a post is kept until it is deleted, and its place stays after that', async () => {
    const it = await ann.startThread(general, 'History')
    const id = await ben.reply(it, 'One')
    await ben.send(forum.editPostText(ben.memberId, general, it.id, id, 'Two'))
    const history = () =>
      read(
        `{ first: postAddedEvents(where: { post: { id_eq: "${id}" } }) { text post { text position edits { newText } } } }`,
      )
    expect((await history()).first).toEqual([
      { text: 'One', post: { text: 'Two', position: 2, edits: [{ newText: 'Two' }] } },
    ])

    await ben.deletePost(it, id, true)
    expect((await history()).first).toEqual([{ text: '', post: { text: '', position: 2, edits: [{ newText: '' }] } }])
    expect(await post(await ben.reply(it, 'Next'), 'position')).toEqual({ position: 3 })
  })

  test('a locked post is hidden by a remark, and only by someone who moderates its category', async () => {
    const [here, elsewhere] = [await ann.startThread(nested, 'Here'), await ann.startThread(general, 'Elsewhere')]
    const [locked, outOfReach] = [
      await ben.reply(here, 'Spam', { editable: false }),
      await ben.reply(elsewhere, 'Spam', { editable: false }),
    ]
    const hiding = (postId: string) =>
      encoded('RemarkMetadataAction', { moderatePost: { postId, rationale: 'Advert' } })

    await expect(ben.deletePost(here, locked, true)).rejects.toThrow('PostDoesNotExist')
    await expect(moderator.send(forum.moderatePost(MODERATOR, nested, here.id, locked, 'x'))).rejects.toThrow(
      'PostDoesNotExist',
    )
    await lead.send(tx.contentWorkingGroup.leadRemark(hiding(outOfReach)))
    await moderator.batch(
      [locked, locked, outOfReach, here.postId].map((id) => group.workerRemark(moderator.workerId, hiding(id))),
    )

    expect(
      await post(locked, 'isVisible text postmoderatedeventpost { rationale actor { membership { id } } }'),
    ).toEqual({
      isVisible: false,
      text: '',
      postmoderatedeventpost: [{ rationale: 'Advert', actor: { membership: { id: moderator.memberId } } }],
    })
    for (const id of [outOfReach, here.postId]) expect(await post(id, 'isVisible')).toEqual({ isVisible: true })
    await lead.send(group.leadRemark(hiding(outOfReach)))
    expect(await post(outOfReach, 'isVisible')).toEqual({ isVisible: false })
  })

  test('removing a thread from the archive is one entry in the log, and leaves none of its words', async () => {
    const shelf = await lead.createCategory('Shelf', moderated)
    const it = await ann.startThread(shelf, 'Gone', 'Secret', ['gone'])
    await ben.reply(it, 'Locked', { editable: false })
    const archive = (isArchived: boolean) => forum.updateCategoryArchivalStatus(MODERATOR, shelf, isArchived)
    await moderator.send(archive(true))
    await moderator.batch([
      archive(false),
      forum.moderatePost(MODERATOR, shelf, it.id, it.postId, 'Rude'),
      archive(true),
      forum.moderateThread(MODERATOR, shelf, it.id, 'Rude'),
    ])

    expect(await thread(it, 'isVisible posts { isVisible text }')).toEqual({
      isVisible: false,
      posts: Array(2).fill({ isVisible: false, text: '' }),
    })
    expect(await logOf(`{ category: { id_eq: "${shelf}" } }`)).toEqual([
      ['CATEGORY_CREATED', null],
      ['CATEGORY_ARCHIVED', null],
      ['THREAD_REMOVED', 'Rude'],
    ])
    expect(JSON.stringify(await read('{ threadCreatedEvents { text } }'))).not.toContain('Secret')
  })

  test('pinning and moving are logged with the reason that follows them', async () => {
    const it = await ann.startThread(general, 'Wanderer')
    await lead.send(forum.setStickiedThreads(LEAD, general, [it.id]))
    expect(await thread(it, 'isSticky')).toEqual({ isSticky: true })
    await lead.batch([
      forum.moveThreadToCategory(LEAD, general, it.id, nested),
      group.leadRemark(ours({ explain: { rationale: 'Fits there' } })),
    ])
    await lead.send(group.leadRemark(ours({ explain: { rationale: 'Too late' } })))

    expect(await thread(it, 'isSticky category { id }')).toEqual({ isSticky: false, category: { id: nested } })
    expect(await logOf(`{ thread: { id_eq: "${it.id}" } }`)).toEqual([
      ['THREAD_PINNED', null],
      ['THREAD_MOVED', 'Fits there'],
    ])
  })

  test('a closed thread stays readable until a moderator removes it, or its category goes', async () => {
    const doomed = await lead.createCategory('Doomed', moderated)
    const threads = [await ann.startThread(doomed, 'One'), await ann.startThread(doomed, 'Two')]
    const remove = ({ id }) =>
      moderator.send(
        group.workerRemark(
          moderator.workerId,
          ours({ moderateLockedThread: { threadId: BigInt(id), rationale: 'Old' } }),
        ),
      )
    const visibility = () => Promise.all(threads.map(async (it) => (await thread(it, 'isVisible'))?.isVisible))

    await remove(threads[0])
    for (const it of threads) {
      await ann.deletePost(it, it.postId, false)
      await ann.send(forum.deleteThread(ann.memberId, doomed, it.id, false))
    }
    expect(await visibility()).toEqual([true, true])
    await remove(threads[0])
    expect(await visibility()).toEqual([false, true])
    await moderator.send(forum.deleteCategory(MODERATOR, doomed))
    expect(await visibility()).toEqual([false, undefined])
  })

  test('only the lead hides a category, which hides all under it until it is shown again', async () => {
    const top = await lead.createCategory('Top')
    const under = await lead.createCategory('Under', top)
    await lead.send(forum.updateCategoryMembershipOfModerator(moderator.workerId, top, true))
    const it = await ann.startThread(under, 'Inside', 'Text', ['inside'])
    await ben.deletePost(it, await ben.reply(it, 'Deleted'), true)
    const hiding = (isHidden: boolean) =>
      ours({ setCategoryHidden: { categoryId: BigInt(top), isHidden, rationale: 'Off topic' } })
    const visibility = async () =>
      (await asModerated(it, 'posts { isVisible }')).posts.map(({ isVisible }) => isVisible)

    await moderator.send(group.workerRemark(moderator.workerId, hiding(true)))
    expect(await visibility()).toEqual([true, false])
    await lead.send(group.leadRemark(hiding(true)))
    await ben.reply(it, 'Meanwhile')
    const born = await ann.startThread(under, 'Born hidden')
    expect([await thread(born, 'id'), await asModerated(born, 'isVisible')]).toEqual([null, { isVisible: false }])
    expect(await visibility()).toEqual([false, false, false])
    await lead.send(group.leadRemark(hiding(false)))
    expect(await visibility()).toEqual([true, false, true])
  })
})

describe('reactions and polls', () => {
  const inADay = () => BigInt(Date.now() + 86_400_000)
  const votes = async (it) =>
    (await thread(it, 'poll { options { votesCount } }')).poll?.options.map(({ votesCount }) => votesCount)

  test('a member gives each reaction once, and can take it back', async () => {
    const it = await ann.startThread(general, 'Nice')
    const react = (member, reaction: number, isOn = true) =>
      member.remark({ reactToPost: { postId: BigInt(it.postId), reaction, isOn } })
    for (const [member, reaction, isOn] of [
      [ben, 0],
      [ben, 0],
      [ann, 0],
      [ann, 1],
      [ann, 1, false],
      [ben, 1, false],
      [ben, 99],
      [ben, -1],
    ] as const)
      await react(member, reaction, isOn)
    expect((await post(it.postId, 'reactionCounts { reaction count }')).reactionCounts).toEqual([
      { reaction: 'LIKE', count: 2 },
      { reaction: 'LOVE', count: 0 },
    ])
  })

  test('a poll joins the thread of its own batch, and each member has one vote', async () => {
    const createPoll = { question: 'Which?', options: ['A', 'B'], closesAt: inADay() }
    const calls = [
      forum.createThread(ann.memberId, general, 'With a poll', 'Text'),
      tx.members.memberRemark(ann.memberId, ours({ createPoll }), null),
    ]
    const [, id] = await ann.send(tx.utility.batchAll(calls), 'ThreadCreated')
    for (const [member, option] of [
      [ann, 0],
      [ben, 0],
      [ben, 0],
      [ben, 1],
      [ann, 2],
    ] as const)
      await member.remark({ vote: { threadId: BigInt(id), option } })
    await ann.remark({ createPoll: { ...createPoll, threadId: BigInt(id), options: ['C', 'D', 'E'] } })
    expect(await votes({ id })).toEqual([1, 1])
  })

  test('only the author adds a poll, and it takes no vote once its date has passed', async () => {
    const it = await ann.startThread(general, 'Brief')
    const createPoll = { threadId: BigInt(it.id), question: 'Quick?', options: ['Yes', 'No'], closesAt: inADay() }
    await ben.remark({ createPoll })
    await ann.remark({ createPoll: { ...createPoll, closesAt: 2n ** 63n } })
    expect(await votes(it)).toBeUndefined()

    await ann.remark({ createPoll })
    await gateway.db
      .updateTable('ForumPoll')
      .set({ closesAt: new Date(Date.now() - 60_000) })
      .where('id', '=', it.id)
      .execute()
    await ben.remark({ vote: { threadId: BigInt(it.id), option: 0 } })
    expect(await votes(it)).toEqual([0, 0])
  })
})

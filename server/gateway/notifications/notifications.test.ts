import { sql } from 'kysely'
import { describe, expect, test, vi } from 'vitest'
import { playable, startCommunity } from '#server/testing/content.ts'
import { startMailServer } from '#server/testing/mail-server.ts'
import { createMailer } from '../mail/mailer.ts'
import { DEFAULT_SETTINGS } from '../settings.ts'
import { forgetOldNotifications, sendDigests } from './digest.ts'

// The gateway's own round of e-mail would race with the rounds that these tests run.
const world = await startCommunity({ notificationMailMinutes: 720 })
const { ask, comment, gateway } = world

/** An owner with one playing video, and a viewer. */
async function scene() {
  const [owner, viewer] = [await world.member(), await world.member()]
  const channel = await world.channel(owner, { title: 'Bakery', isPublic: true })
  const video = await world.video(channel, playable({ title: 'Bread' }), 2)
  return { owner, viewer, channel, video }
}

const inbox = async (member) =>
  (await ask('{ inbox { id kind isRead actorName title excerpt path } }', {}, member)).inbox
const kinds = async (member) => (await inbox(member)).map(({ kind }) => kind)
const unread = async (member) => (await ask('{ inboxUnreadCount }', {}, member)).inboxUnreadCount
const prefer = (member, topic, inApp, byEmail) =>
  ask(`mutation { setInboxPreference(topic: ${topic}, inApp: ${inApp}, byEmail: ${byEmail}) { topic } }`, {}, member)

test('followers hear of a video once it plays, unless it is unlisted or hidden', async () => {
  const { owner, viewer, channel } = await scene()
  await ask(`mutation { followChannel(channelId: "${channel.id}") { added } }`, {}, viewer)
  await world.video(channel, playable({ title: 'Secret', isPublic: false }), 2)
  const video = await world.video(channel, playable({ title: 'Buns' }), 2, { isUploaded: false })
  await ask('mutation { markInboxRead }', {}, viewer)
  expect(await inbox(viewer)).toEqual([])

  await world.accept(video)
  expect(await inbox(viewer)).toMatchObject([
    { kind: 'newVideo', actorName: 'Bakery', title: 'Buns', path: `/video/${video.id}`, isRead: false },
  ])

  await world.setHidden(video, true, 'Not bread')
  expect([await inbox(viewer), await unread(viewer)]).toEqual([[], 0])
  expect(await inbox(owner)).toMatchObject([{ kind: 'videoHidden', title: 'Buns', excerpt: 'Not bread' }])
})

test('a comment or a reply tells each member once, never its author, and shows as it is now', async () => {
  const { owner, viewer, channel, video } = await scene()
  const first = await comment(viewer, video, 'Nice')
  const answer = await comment(owner, video, 'Thanks', first)
  const own = await comment(owner, video, 'Questions welcome')
  await comment(viewer, video, 'Which flour?', own)
  expect([await kinds(owner), await kinds(viewer)]).toEqual([['commentReply', 'comment'], ['commentReply']])

  await world.remark(owner, { editComment: { commentId: answer, newBody: 'Many thanks' } })
  expect(await inbox(viewer)).toMatchObject([{ excerpt: 'Many thanks', path: `/video/${video.id}?comment=${answer}` }])

  const moderateComment = { commentId: first, rationale: 'Off topic' }
  await world.ownerRemark(channel, { moderateComment })
  await world.ownerRemark(channel, { moderateComment })
  expect(await kinds(owner)).toEqual(['commentReply'])
  expect(await inbox(viewer)).toMatchObject([
    { kind: 'commentRemoved', excerpt: 'Off topic' },
    { kind: 'commentReply' },
  ])
})

test('notifications are read, turned off and forgotten, and are nobody else’s', async () => {
  const { owner, viewer, video } = await scene()
  for (const text of ['One', 'Two']) await comment(viewer, video, text)
  const markRead = (member, id) =>
    ask('mutation ($ids: [String!]) { markInboxRead(ids: $ids) }', { ids: [id, '\0'] }, member)
  const [{ id }] = await inbox(owner)
  await markRead(viewer, id)
  expect(await unread(owner)).toBe(2)
  await markRead(owner, id)
  expect(await unread(owner)).toBe(1)
  expect((await gateway.query('{ inbox { id } }')).errors[0].message).toBe('Unauthorized: Account required')

  await prefer(owner, 'comments', false, false)
  await comment(viewer, video, 'Three')
  expect(await inbox(owner)).toMatchObject([{ excerpt: 'Two' }, { excerpt: 'One' }])

  await sql`update notification set created_at = now() - interval '91 days' where id = ${id}`.execute(gateway.db)
  await forgetOldNotifications(gateway.db)
  expect(await inbox(owner)).toMatchObject([{ excerpt: 'One' }])
})

describe('by e-mail', async () => {
  const smtp = await startMailServer()
  const mailer = createMailer({ ...DEFAULT_SETTINGS, smtpUrl: smtp.url })
  const log = { error: vi.fn() }
  const confirm = ({ email }) =>
    gateway.db.updateTable('account').set({ isEmailConfirmed: true }).where('email', '=', email).execute()
  async function lettersTo({ email }, through = mailer) {
    await sendDigests(gateway.db, through, log)
    return smtp.received.filter(({ to }) => to.includes(email))
  }

  test('what is unread goes once, in one letter, to a confirmed address, until its link is used', async () => {
    const { owner, viewer, video } = await scene()
    await comment(viewer, video, 'Before confirming')
    await confirm(owner)
    await comment(viewer, video, 'Read in the app')
    await ask('mutation ($ids: [String!]) { markInboxRead(ids: $ids) }', { ids: [(await inbox(owner))[0].id] }, owner)
    for (const text of ['<b>Bold</b>', 'Second']) await comment(viewer, video, text)

    await lettersTo(owner)
    const [letter, ...others] = await lettersTo(owner)
    expect(others).toEqual([])
    expect(letter.body).toContain('commented on “Bread”, and 1 more')
    expect(letter.body).toContain('<p>&#60;b&#62;Bold&#60;/b&#62;</p>')
    expect(letter.body).not.toMatch(/Before confirming|Read in the app/)

    const token = new URL(/List-Unsubscribe:\s+<(.+)>/.exec(letter.head)[1]).searchParams.get('token')
    const unsubscribe = (token) =>
      gateway.query('mutation ($token: String!) { unsubscribeFromEmail(token: $token) }', { token })
    expect((await unsubscribe('guess')).errors[0].message).toContain('not valid')
    expect(await unsubscribe(token)).toEqual({ data: { unsubscribeFromEmail: true } })
    await comment(viewer, video, 'After')
    expect(await lettersTo(owner)).toHaveLength(1)
    expect((await inbox(owner))[0].excerpt).toBe('After')
  })

  test('a letter that could not be sent is sent later', async () => {
    const { owner, viewer, video } = await scene()
    await confirm(owner)
    await comment(viewer, video, 'Hello')
    const refused = createMailer({ ...DEFAULT_SETTINGS, smtpUrl: smtp.url.replace(/:[^:]+@/, ':wrong@') })
    expect(await lettersTo(owner, refused)).toEqual([])
    expect(log.error).toHaveBeenCalledOnce()

    await sql`update notification set mail_due_at = mail_due_at - interval '10 minutes'`.execute(gateway.db)
    expect(await lettersTo(owner)).toHaveLength(1)
  })
})

import { sql } from 'kysely'
import { describe, expect, test, vi } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { ChannelOwnerRemarked } from '#protocol/metadata/remarks.ts'
import { startCreators } from '#server/testing/creators.ts'
import { startMailServer } from '#server/testing/mail-server.ts'
import { startChain, startGateway } from '#server/testing/services.ts'
import { createMailer } from '../mail/mailer.ts'
import { DEFAULT_SETTINGS } from '../settings.ts'
import { forgetOldNotifications, sendDigests } from './digest.ts'

// The gateway's own round of e-mail would race with the rounds that these tests run.
vi.mock('#server/service/repeat.ts', () => ({ repeat: () => ({ stop: async () => {} }) }))

const chain = await startChain()
const gateway = await startGateway(chain)
const { newCreator, setHidden } = await startCreators(chain, gateway)

/** An owner with one playing video, and a viewer. */
async function scene() {
  const [owner, viewer] = [await newCreator(), await newCreator()]
  const channelId = await owner.newChannel({ title: 'Bakery' })
  const { videoId, accept } = await owner.newVideo(channelId, { title: 'Bread' })
  await accept()
  return { owner, viewer, channelId, videoId }
}

const inbox = async ({ ask }) => (await ask('{ inbox { id kind isRead actorName title excerpt path } }')).data.inbox
const kinds = async (member) => (await inbox(member)).map(({ kind }) => kind)
const unread = async ({ ask }) => (await ask('{ inboxUnreadCount }')).data.inboxUnreadCount
const prefer = ({ ask }, topic, inApp, byEmail) =>
  ask(`mutation { setInboxPreference(topic: ${topic}, inApp: ${inApp}, byEmail: ${byEmail}) { topic } }`)

test('followers hear of a video once it plays, unless it is unlisted or hidden', async () => {
  const { owner, viewer, channelId } = await scene()
  await viewer.ask(`mutation { followChannel(channelId: "${channelId}") { added } }`)
  await (await owner.newVideo(channelId, { title: 'Secret', isPublic: false })).accept()
  const { videoId, accept } = await owner.newVideo(channelId, { title: 'Buns' })
  await viewer.ask('mutation { markInboxRead }')
  expect(await inbox(viewer)).toEqual([])

  await accept()
  expect(await inbox(viewer)).toMatchObject([
    { kind: 'newVideo', actorName: 'Bakery', title: 'Buns', path: `/video/${videoId}`, isRead: false },
  ])

  await setHidden(videoId, true, 'Not bread')
  expect([await inbox(viewer), await unread(viewer)]).toEqual([[], 0])
  expect(await inbox(owner)).toMatchObject([{ kind: 'videoHidden', title: 'Buns', excerpt: 'Not bread' }])
})

test('a comment or a reply tells each member once, never its author, and shows as it is now', async () => {
  const { owner, viewer, channelId, videoId } = await scene()
  const first = await viewer.comment(videoId, 'Nice')
  const answer = await owner.comment(videoId, 'Thanks', first)
  const own = await owner.comment(videoId, 'Questions welcome')
  await viewer.comment(videoId, 'Which flour?', own)
  expect([await kinds(owner), await kinds(viewer)]).toEqual([['commentReply', 'comment'], ['commentReply']])

  await owner.remark({ editComment: { commentId: answer, newBody: 'Many thanks' } })
  expect(await inbox(viewer)).toMatchObject([{ excerpt: 'Many thanks', path: `/video/${videoId}?comment=${answer}` }])

  const msg = ChannelOwnerRemarked.encode({ moderateComment: { commentId: first, rationale: 'Off topic' } })
  await owner.send(call('content.channelOwnerRemark', { channelId, msg }))
  await owner.send(call('content.channelOwnerRemark', { channelId, msg }))
  expect(await kinds(owner)).toEqual(['commentReply'])
  expect(await inbox(viewer)).toMatchObject([
    { kind: 'commentRemoved', excerpt: 'Off topic' },
    { kind: 'commentReply' },
  ])
})

test('notifications are read, turned off and forgotten, and are nobody else’s', async () => {
  const { owner, viewer, videoId } = await scene()
  for (const text of ['One', 'Two']) await viewer.comment(videoId, text)
  const markRead = ({ ask }, id) => ask('mutation ($ids: [String!]) { markInboxRead(ids: $ids) }', { ids: [id, '\0'] })
  const [{ id }] = await inbox(owner)
  await markRead(viewer, id)
  expect(await unread(owner)).toBe(2)
  await markRead(owner, id)
  expect(await unread(owner)).toBe(1)
  expect((await gateway.query('{ inbox { id } }')).errors[0].message).toBe('Unauthorized: Account required')

  await prefer(owner, 'comments', false, false)
  await viewer.comment(videoId, 'Three')
  expect(await inbox(owner)).toMatchObject([{ excerpt: 'Two' }, { excerpt: 'One' }])

  await sql`update notification set created_at = now() - interval '91 days' where id = ${id}`.execute(gateway.db)
  await forgetOldNotifications(gateway.db)
  expect(await inbox(owner)).toMatchObject([{ excerpt: 'One' }])
})

describe('by e-mail', async () => {
  const smtp = await startMailServer()
  const mailer = createMailer({ ...DEFAULT_SETTINGS, smtpUrl: smtp.url })
  const log = { error: vi.fn() }
  const confirm = ({ gatewayAccountId }) =>
    gateway.db.updateTable('account').set({ isEmailConfirmed: true }).where('id', '=', gatewayAccountId).execute()
  async function lettersTo({ email }, through = mailer) {
    await sendDigests(gateway.db, through, log)
    return smtp.received.filter(({ to }) => to.includes(email))
  }

  test('what is unread goes once, in one letter, to a confirmed address, until its link is used', async () => {
    const { owner, viewer, videoId } = await scene()
    await viewer.comment(videoId, 'Before confirming')
    await confirm(owner)
    await viewer.comment(videoId, 'Read in the app')
    await owner.ask('mutation ($ids: [String!]) { markInboxRead(ids: $ids) }', { ids: [(await inbox(owner))[0].id] })
    for (const text of ['<b>Bold</b>', 'Second']) await viewer.comment(videoId, text)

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
    await viewer.comment(videoId, 'After')
    expect(await lettersTo(owner)).toHaveLength(1)
    expect((await inbox(owner))[0].excerpt).toBe('After')
  })

  test('a letter that could not be sent is sent later', async () => {
    const { owner, viewer, videoId } = await scene()
    await confirm(owner)
    await viewer.comment(videoId, 'Hello')
    const refused = createMailer({ ...DEFAULT_SETTINGS, smtpUrl: smtp.url.replace(/:[^:]+@/, ':wrong@') })
    expect(await lettersTo(owner, refused)).toEqual([])
    expect(log.error).toHaveBeenCalledOnce()

    await sql`update notification set mail_due_at = mail_due_at - interval '10 minutes'`.execute(gateway.db)
    expect(await lettersTo(owner)).toHaveLength(1)
  })
})

import { describe, expect, it } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { JOY } from '#protocol/joy.ts'
import { Browser, newKey } from '#server/testing/accounts.ts'
import { playable, startCommunity, type Asker } from '#server/testing/content.ts'

const world = await startCommunity()
const { ask, remark, visitor } = world
const [owner, stranger, lead] = [await world.member(), await world.member(), await world.lead()]
const anonymous = { browser: new Browser(world.gateway.url) }
await anonymous.browser.post('/anonymous-auth')

const channel = await world.channel(owner, { title: 'Secret', isPublic: true, avatarPhoto: 0 }, 1)
const video = await world.video(
  channel,
  playable({
    title: 'Secret',
    license: { code: 1002 },
    mediaType: { container: 'MP4' },
    subtitles: [{ type: 'subtitles', language: 'en', mimeType: 'text/vtt', newAsset: 2 }],
  }),
  3,
)
const commentId = await world.comment(stranger, video, 'Secret')
await remark(stranger, { reactVideo: { videoId: video.id, reaction: 'LIKE' } })
await remark(stranger, { reactComment: { commentId, reactionId: 1 } })
await remark(stranger, { makeChannelPayment: { videoId: video.id } }, [channel.rewardAccount, JOY])
await world.ownerRemark(channel, { banOrUnbanMemberFromChannel: { memberId: lead.id, option: 'BAN' } })
await world.send(owner, await world.channelUpdate(channel, '0x', [[lead, 'AddVideo']]))
await ask(`mutation { addVideoView(videoId: "${video.id}") { added } }`, {}, anonymous)

/** Every way to the video or to what hangs on it. Each answers with a list that is empty, or with null, if it is hidden. */
const TO_THE_VIDEO = [
  `videoById(id: "${video.id}") { id }`,
  `videoByUniqueInput(where: { id: "${video.id}" }) { id }`,
  `commentById(id: "${commentId}") { id }`,
  `storageDataObjectById(id: "${video.objectIds[0]}") { id }`,
  `storageDataObjects(where: { id_in: ${JSON.stringify(video.objectIds)} }) { id }`,
  ...['videos', 'comments', 'commentReactions', 'videoReactions', 'videoSubtitles', 'licenses'].map(
    (list) => `${list} { id }`,
  ),
  ...['videoMediaMetadata', 'videoMediaEncoding'].map((type) => `${type}ById(id: "${video.id}") { id }`),
  'events(where: { data: { isTypeOf_in: ["CommentCreatedEventData", "ChannelPaymentMadeEventData"] } }) { id }',
  'events(where: { data: { result: { commentCreated: { text_startsWith: "S" } } } }) { id }',
  'channels(where: { videos_some: { title_startsWith: "S" } }) { id }',
  'memberships(where: { channels_some: { videos_some: { comments_some: {} } } }) { id }',
]
const TO_THE_CHANNEL = [
  `channelById(id: "${channel.id}") { id }`,
  'bannedMembers { id }',
  'collaborators { id }',
  'storageDataObjects { id }',
  'events(where: { data: { isTypeOf_eq: "MemberBannedFromChannelEventData" } }) { id }',
  'memberships(where: { channels_some: { title_eq: "Secret" } }) { id }',
]

/** The ways that lead somewhere for this caller. */
async function openWays(ways: string[], asker: Asker) {
  const answers = await ask(`{ ${ways.map((way, i) => `a${i}: ${way}`).join('\n')} }`, {}, asker)
  return ways.filter((_, i) => [answers[`a${i}`] ?? []].flat().length)
}

const OUTSIDERS = Object.entries({ visitor, anonymous, stranger })
const INSIDERS = Object.entries({ owner, lead })
const ALL_WAYS = [...TO_THE_VIDEO, ...TO_THE_CHANNEL]

describe.each([
  { what: 'video', subject: video, left: TO_THE_CHANNEL },
  { what: 'channel', subject: channel, left: [] },
])('a hidden $what', ({ what, subject, left }) => {
  it('is open to all before', async () => {
    expect(await openWays(ALL_WAYS, visitor)).toEqual(ALL_WAYS)
    await world.setHidden(subject, true)
  })

  it.each(OUTSIDERS)('is closed to the %s, with all that hangs on it', async (_, asker) => {
    expect(await openWays(ALL_WAYS, asker)).toEqual(left)
  })

  it.each(INSIDERS)('stays open to the %s', async (_, asker) => {
    expect(await openWays(ALL_WAYS, asker)).toEqual(ALL_WAYS)
  })

  it('is in no count, ranking or nested list, and breaks no list that refers to it', async () => {
    const answer = await ask(`{
      videosConnection { totalCount }
      mostViewedVideosConnection(limit: 9, periodDays: 1, orderBy: []) { totalCount }
      videoHero { id }
      channels { videos { id } }
      events { data {
        ... on CommentCreatedEventData { text comment { text } }
        ... on ChannelPaymentMadeEventData { paymentContext { ... on PaymentContextVideo { video { title } } } }
        ... on MemberBannedFromChannelEventData { channel { id } }
        ... on MetaprotocolTransactionStatusEventData { result { ... on MetaprotocolTransactionResultCommentCreated { commentCreated { text } } } }
      } }
    }`)
    expect(answer).toMatchObject({
      videosConnection: { totalCount: 0 },
      mostViewedVideosConnection: { totalCount: 0 },
      videoHero: null,
    })
    expect(answer.channels.flatMap(({ videos }: { videos: [] }) => videos)).toEqual([])
    expect(answer.events).not.toEqual([])
    expect(JSON.stringify(answer)).not.toContain('Secret')
  })

  it('cannot be viewed, and is not featured even for its owner', async () => {
    expect(await world.refusal(`mutation { addVideoView(videoId: "${video.id}") { added } }`, {}, stranger)).toBe(
      'Video not found',
    )
    expect(await ask('{ videoHero { id } }', {}, owner)).toEqual({ videoHero: null })
  })

  it('has a public reason, and comes back whole when it is restored', async () => {
    await world.setHidden(subject, false)
    const { log } = await ask(
      `{ log: ${what}VisibilitySetByModeratorEvents(where: { ${what}Id_eq: ${subject.id} }) { isHidden rationale } }`,
    )
    expect(log).toEqual([true, false].map((isHidden) => ({ isHidden, rationale: 'Spam' })))
    expect(await openWays(ALL_WAYS, visitor)).toEqual(ALL_WAYS)
  })
})

it('is closed to an owner’s account once its key no longer controls the membership', async () => {
  await world.setHidden(video, true)
  const accounts = { memberId: BigInt(owner.id), newRootAccount: null, newControllerAccount: newKey().address }
  await world.send(owner, call('members.updateAccounts', accounts))
  expect(await openWays(TO_THE_VIDEO, owner)).toEqual([])
})

import { describe, expect, it } from 'vitest'
import type { Hex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { deleteVideoCall } from '#protocol/editing.ts'
import { JOY } from '#protocol/joy.ts'
import { encoded, startCommunity, type Member } from '#server/testing/content.ts'

const world = await startCommunity()
const { ask, comment, ownerRemark, remark, send } = world
const [owner, ann, bob] = [await world.member(), await world.member(), await world.member()]
const [channel, otherChannel] = [await world.channel(owner), await world.channel(bob)]

const read = async (type: string, id: string, fields: string) =>
  (await ask(`{ it: ${type}ById(id: "${id}") { ${fields} } }`)).it
const refused = (reason: RegExp) => ({ errorMessage: expect.stringMatching(reason) })

async function eventsWith(data: string, fields: string) {
  const { events } = await ask(
    `{ events(where: { data: { ${data} } }, orderBy: timestamp_ASC) { data { ${fields} } } }`,
  )
  return events.map((event: { data: unknown }) => event.data)
}

const textsOf = (id: string) =>
  eventsWith(
    `comment: { id_eq: "${id}" }`,
    '... on CommentCreatedEventData { text } ... on CommentTextUpdatedEventData { newText }',
  )

describe('reactions', () => {
  it('to a video: the same again takes it back, and the other replaces it', async () => {
    const { id } = await world.video(channel)
    const react = (member: Member, reaction: string) => remark(member, { reactVideo: { videoId: id, reaction } })
    const counts = () => read('video', id, 'reactionsCount by: reactionsCountByReactionId { reaction count }')
    await react(ann, 'LIKE')
    await react(bob, 'LIKE')
    await react(bob, 'UNLIKE')
    expect(await counts()).toEqual({
      reactionsCount: 2,
      by: [
        { reaction: 'LIKE', count: 1 },
        { reaction: 'UNLIKE', count: 1 },
      ],
    })
    await react(bob, 'UNLIKE')
    expect(await counts()).toEqual({ reactionsCount: 1, by: [{ reaction: 'LIKE', count: 1 }] })
    expect(await read('videoReaction', `${ann.id}-${id}`, 'reaction')).toEqual({ reaction: 'LIKE' })
  })

  it('to a comment: each kind is a switch', async () => {
    const commentId = await comment(ann, await world.video(channel), 'Hi')
    for (const [member, reactionId] of [
      [ann, 1],
      [bob, 1],
      [bob, 2],
      [bob, 3],
      [bob, 3],
    ] as const)
      await remark(member, { reactComment: { commentId, reactionId } })
    expect(
      await read('comment', commentId, 'reactionsAndRepliesCount by: reactionsCountByReactionId { reactionId count }'),
    ).toEqual({
      reactionsAndRepliesCount: 3,
      by: [
        { reactionId: 1, count: 2 },
        { reactionId: 2, count: 1 },
      ],
    })
  })
})

describe('a comment', () => {
  it('takes replies on its own video only', async () => {
    const [video, elsewhere] = [await world.video(channel), await world.video(channel)]
    const parentCommentId = await comment(ann, video, 'First')
    expect(parentCommentId).toMatch(/^METAPROTOCOL-OLYMPIA-\d+-\d+$/)
    await comment(bob, video, 'Reply', parentCommentId)
    expect(await remark(bob, { createComment: { videoId: elsewhere.id, body: 'Lost', parentCommentId } })).toEqual(
      refused(/not on this video/),
    )
    expect(
      await read('video', video.id, 'commentsCount comments { text repliesCount parentComment { text } }'),
    ).toEqual({
      commentsCount: 2,
      comments: [
        { text: 'First', repliesCount: 1, parentComment: null },
        { text: 'Reply', repliesCount: 0, parentComment: { text: 'First' } },
      ],
    })
  })

  it('is edited and deleted by its author alone, and its earlier texts go with it', async () => {
    const video = await world.video(channel)
    const commentId = await comment(ann, video, 'Frist')
    const [editComment, deleteComment] = [{ commentId, newBody: 'First' }, { commentId }]
    for (const action of [{ editComment }, { deleteComment }])
      expect(await remark(owner, action)).toEqual(refused(/Only its author/))
    await remark(ann, { editComment })
    expect(await read('comment', commentId, 'text isEdited')).toEqual({ text: 'First', isEdited: true })
    expect(await textsOf(commentId)).toEqual([{ text: 'Frist' }, { newText: 'First' }])

    await remark(ann, { deleteComment })
    for (const action of [{ editComment }, { deleteComment }])
      expect(await remark(ann, action)).toEqual(refused(/has been removed/))
    expect(await read('comment', commentId, 'text status video { commentsCount }')).toEqual({
      text: '',
      status: 'DELETED',
      video: { commentsCount: 0 },
    })
    expect(await textsOf(commentId)).toEqual([])
  })
})

describe('a channel', () => {
  it('pins and removes comments on its own videos only', async () => {
    const video = await world.video(channel)
    const [commentId, second] = [await comment(ann, video, 'Rude'), await comment(bob, video, 'Kind')]
    const pin = (id: string, option: string) => ({ pinOrUnpinComment: { videoId: video.id, commentId: id, option } })
    const moderateComment = { commentId, rationale: 'Be kind' }
    for (const action of [pin(commentId, 'PIN'), { moderateComment }])
      expect(await ownerRemark(otherChannel, action)).toEqual(refused(/another channel/))

    await ownerRemark(channel, pin(commentId, 'PIN'))
    await ownerRemark(channel, pin(second, 'UNPIN'))
    expect(await read('video', video.id, 'pinnedComment { text }')).toEqual({ pinnedComment: { text: 'Rude' } })
    await ownerRemark(channel, { moderateComment })
    expect(
      await read('comment', commentId, 'text status moderationRationale video { commentsCount pinnedComment { id } }'),
    ).toEqual({
      text: '',
      status: 'MODERATED',
      moderationRationale: 'Be kind',
      video: { commentsCount: 1, pinnedComment: null },
    })
    expect(await textsOf(commentId)).toEqual([])

    await ownerRemark(channel, pin(second, 'PIN'))
    await ownerRemark(channel, pin(second, 'UNPIN'))
    expect(await read('video', video.id, 'pinnedComment { id }')).toEqual({ pinnedComment: null })
  })

  it('lets a collaborator remove a comment', async () => {
    const commentId = await comment(ann, await world.video(channel), 'Rude')
    await send(owner, await world.channelUpdate(channel, '0x', [[bob, 'AgentRemark']]))
    const msg = encoded('ChannelModeratorRemarked', { moderateComment: { commentId, rationale: '' } })
    await send(
      bob,
      call('content.channelAgentRemark', { actor: { Member: BigInt(bob.id) }, channelId: BigInt(channel.id), msg }),
    )
    expect(await read('comment', commentId, 'status')).toEqual({ status: 'MODERATED' })
  })

  it('bans a member from everything under its videos, until it lifts the ban', async () => {
    const video = await world.video(otherChannel)
    const [videoId, commentId] = [video.id, await comment(ann, video, 'Before')]
    const ban = (memberId: string, option: string) =>
      ownerRemark(otherChannel, { banOrUnbanMemberFromChannel: { memberId, option } })
    expect(await ban('999', 'BAN')).toEqual(refused(/member does not exist/))
    await ban(ann.id, 'BAN')
    expect(await read('channel', otherChannel.id, 'bannedMembers { member { id } }')).toEqual({
      bannedMembers: [{ member: { id: ann.id } }],
    })
    for (const action of [
      { createComment: { videoId, body: 'After' } },
      { editComment: { commentId, newBody: 'After' } },
      { deleteComment: { commentId } },
      { reactVideo: { videoId, reaction: 'LIKE' } },
      { reactComment: { commentId, reactionId: 1 } },
    ])
      expect(await remark(ann, action)).toEqual(refused(/banned/))
    await comment(ann, await world.video(channel), 'Elsewhere')

    await ban(ann.id, 'UNBAN')
    await comment(ann, video, 'Back')
    expect(await read('video', videoId, 'comments { text }')).toEqual({
      comments: [{ text: 'Before' }, { text: 'Back' }],
    })
  })

  it('turns comments off, which leaves reactions on', async () => {
    const { id: videoId } = await world.video(channel)
    const turn = (option: string) => ({ videoReactionsPreference: { videoId, option } })
    const createComment = { videoId, body: 'Hi' }
    expect(await ownerRemark(otherChannel, turn('DISABLE'))).toEqual(refused(/another channel/))
    await ownerRemark(channel, turn('DISABLE'))
    expect(await remark(ann, { createComment })).toEqual(refused(/turned off/))
    expect(await remark(ann, { reactVideo: { videoId, reaction: 'LIKE' } })).toEqual({})
    await ownerRemark(channel, turn('ENABLE'))
    expect(await remark(ann, { createComment })).toHaveProperty('commentCreated')
  })
})

describe('money', () => {
  it('makes a comment a tip only if the channel gets it', async () => {
    const own = await world.channel(owner)
    const { id: videoId } = await world.video(own)
    for (const [account, amount] of [
      [own.rewardAccount, 100n * JOY - 1n],
      [own.rewardAccount, 100n * JOY],
      [own.rewardAccount, 1000n * JOY],
      [otherChannel.rewardAccount, 500n * JOY],
    ] as const)
      await remark(ann, { createComment: { videoId, body: 'Thanks' } }, [account, amount])
    expect(
      await read('video', videoId, 'comments { tipAmount tipTier sortPriority } channel { cumulativeRevenue }'),
    ).toEqual({
      comments: [
        { tipAmount: String(100n * JOY - 1n), tipTier: null, sortPriority: 0 },
        { tipAmount: String(100n * JOY), tipTier: 'SILVER', sortPriority: 10 },
        { tipAmount: String(1000n * JOY), tipTier: 'DIAMOND', sortPriority: 1000 },
        { tipAmount: '0', tipTier: null, sortPriority: 0 },
      ],
      channel: { cumulativeRevenue: String(1200n * JOY - 1n) },
    })
  })

  it('is recorded for the channel that was paid, and outlives the video', async () => {
    const own = await world.channel(owner)
    const video = await world.video(own)
    const pay = { makeChannelPayment: { videoId: video.id, rationale: 'Thanks' } }
    expect(await remark(bob, pay)).toEqual(refused(/without a payment/))
    expect(await remark(bob, pay, [ann.key.address, JOY])).toEqual(refused(/belongs to no channel/))
    await remark(bob, pay, [own.rewardAccount, 2n * JOY])
    await remark(ann, { reactComment: { commentId: await comment(bob, video, 'Hi'), reactionId: 1 } })
    const payments = () =>
      eventsWith(
        `payeeChannel: { id_eq: "${own.id}" }, amount_gt: "${JOY}"`,
        '... on ChannelPaymentMadeEventData { amount rationale payer { id } paymentContext { ... on PaymentContextVideo { video { id } } } }',
      )
    const payment = { amount: String(2n * JOY), rationale: 'Thanks', payer: { id: bob.id } }
    expect(await payments()).toEqual([{ ...payment, paymentContext: { video: { id: video.id } } }])
    expect(await eventsWith(`paymentContext: { video: { id_eq: "${video.id}" } }`, '__typename')).toHaveLength(1)

    await send(owner, (await deleteVideoCall(world.chain.read, BigInt(owner.id), BigInt(video.id))).call)
    expect(await payments()).toEqual([{ ...payment, paymentContext: null }])
    for (const table of ['Comment', 'CommentReaction', 'Event'] as const)
      expect(await world.gateway.db.selectFrom(table).select('id').where('videoId', '=', video.id).execute()).toEqual(
        [],
      )
  })
})

describe('a remark', () => {
  it.each<[Hex, RegExp]>([
    ['0xffff', /Could not decode/],
    ['0x1a020801', /Could not decode/],
    ['0x', /Unsupported remark action/],
    ['0x5a00', /Unsupported remark action/],
    ['0x0a0408011007', /no option 7/],
    ['0x0a0508e7071000', /video does not exist/],
  ])('that is %s is refused, with the reason', async (bytes, reason) => {
    expect(await remark(ann, bytes)).toEqual(refused(reason))
  })

  it('applies one action, and skips fields that it does not know', async () => {
    const { id: videoId } = await world.video(channel)
    const both = encoded('MemberRemarked', {
      createComment: { videoId, body: 'Hi' },
      reactVideo: { videoId, reaction: 'LIKE' },
    })
    await remark(ann, `${both}5a00`)
    expect(await read('video', videoId, 'reactionsCount commentsCount')).toEqual({
      reactionsCount: 1,
      commentsCount: 0,
    })
  })
})

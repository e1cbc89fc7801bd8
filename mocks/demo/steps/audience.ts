import { call } from '#protocol/chain/call.ts'
import type { Receipt } from '#protocol/chain/sender.ts'
import { commentId } from '#protocol/ids.ts'
import { JOY } from '#protocol/joy.ts'
import { ChannelOwnerRemarked, MemberRemarked, PIN_OPTION, REACTION } from '#protocol/metadata/remarks.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import type { Person } from '../people.ts'
import { CHANNELS, type DemoComment, type DemoVideo } from '../videos.ts'
import { post, type Community, type Member } from './members.ts'

const LOVE = 2

export const remark = (
  member: Member,
  message: MemberRemarked,
  payment: [string, bigint] | null = null,
): Promise<Receipt> =>
  member.send(call('members.memberRemark', { memberId: member.id, msg: MemberRemarked.encode(message), payment }))

interface Place {
  videoId: bigint
  channelId: bigint
  rewardAccount: string
  owner: Person
}

async function addComment(
  community: Community,
  place: Place,
  comment: DemoComment,
  parentCommentId?: string,
): Promise<void> {
  const { members } = community
  const { videoId, channelId, rewardAccount, owner } = place
  const { block, events } = await remark(
    members[comment.by],
    { createComment: { videoId, parentCommentId, body: comment.text } },
    comment.tip ? [rewardAccount, BigInt(comment.tip) * JOY] : null,
  )
  const id = commentId(block.number, events.find(({ name }) => name === 'members.MemberRemarked')!.index)

  for (const person of comment.lovedBy ?? [])
    await remark(members[person], { reactComment: { commentId: id, reactionId: LOVE } })
  for (const reply of comment.replies ?? []) await addComment(community, place, reply, id)
  if (comment.isPinned) {
    const msg = ChannelOwnerRemarked.encode({ pinOrUnpinComment: { videoId, commentId: id, option: PIN_OPTION.PIN } })
    await members[owner].send(call('content.channelOwnerRemark', { channelId, msg }))
  }
}

export async function addAudience(
  community: Community,
  place: Place,
  { comments = [], likedBy = [] }: DemoVideo,
): Promise<void> {
  const like = { reactVideo: { videoId: place.videoId, reaction: REACTION.LIKE } }
  await Promise.all(likedBy.map((person) => remark(community.members[person], like)))
  for (const comment of comments) await addComment(community, place, comment)
}

const ADD_VIEW = 'mutation ($id: String!) { addVideoView(videoId: $id) { added } }'

/** One view for each like. A session counts once for a video, so it takes as many as the best liked has. */
export async function addViews({ origin, config }: Community): Promise<void> {
  const api = origin + config.contentApi
  const { videos } = await queryGraphql<{ videos: { id: string; title: string }[] }>(api, '{ videos { id title } }')
  const views = new Map(
    CHANNELS.flatMap(({ videos }) => videos).map(({ title, likedBy = [] }) => [title, likedBy.length]),
  )
  for (let round = 0; round < Math.max(...views.values()); round++) {
    const visit = await post(`${origin}${config.authApi}/anonymous-auth`, {})
    const cookie = visit.headers.getSetCookie()[0]!.split(';')[0]!
    for (const { id, title } of videos)
      if (round < (views.get(title) ?? 0)) await post(api, { query: ADD_VIEW, variables: { id } }, { cookie })
  }
}

/** What a channel's owner does about the talk under its videos. */
import { BAN_OPTION, COMMENTS_OPTION, PIN_OPTION, type ChannelOwnerRemarked } from '#protocol/metadata/remarks.ts'
import { recordEvent } from '../events.ts'
import { find, insert, remove, update } from '../rows.ts'
import {
  ensure,
  optionOf,
  videoById,
  visibleComment,
  type Action,
  type ChannelContext,
  type VideoRow,
} from './action.ts'
import { withdrawComment } from './comments.ts'

type OwnerAction<K extends keyof ChannelOwnerRemarked> = Action<ChannelContext, ChannelOwnerRemarked[K]>

const ensureOwn = ({ channelId }: ChannelContext, video: VideoRow): void =>
  ensure(video.channelId === channelId, 'The video belongs to another channel.')

/** The comment says which video is meant, so the message's `videoId` is not read. */
export const pinOrUnpinComment: OwnerAction<'pinOrUnpinComment'> = async (context, { commentId, option }) => {
  const [, video] = await visibleComment(context.db, commentId)
  ensureOwn(context, video)
  const isPinned = optionOf(PIN_OPTION, option) === 'PIN'
  if (isPinned || video.pinnedCommentId === commentId)
    await update(context.db, 'Video', video.id, { pinnedCommentId: isPinned ? commentId : null })
}

export const banOrUnbanMemberFromChannel: OwnerAction<'banOrUnbanMemberFromChannel'> = async (context, message) => {
  const { db, channelId } = context
  const isBanned = optionOf(BAN_OPTION, message.option) === 'BAN'
  const member = await find(db, 'Membership', message.memberId)
  ensure(member, 'The member does not exist.')

  const id = `${channelId}-${member.id}`
  if (isBanned) await insert(db, 'BannedMember', { id, channelId, memberId: member.id })
  else await remove(db, 'BannedMember', id)
  await recordEvent(
    context,
    { isTypeOf: 'MemberBannedFromChannelEventData', channel: channelId, member: member.id, action: isBanned },
    { channelId },
  )
}

export const videoReactionsPreference: OwnerAction<'videoReactionsPreference'> = async (
  context,
  { videoId, option },
) => {
  ensureOwn(context, await videoById(context.db, videoId))
  await update(context.db, 'Video', videoId, {
    isCommentSectionEnabled: optionOf(COMMENTS_OPTION, option) === 'ENABLE',
  })
}

export const moderateComment: OwnerAction<'moderateComment'> = async (context, { commentId, rationale }) => {
  const [comment, video] = await visibleComment(context.db, commentId)
  ensureOwn(context, video)
  await withdrawComment(context.db, [comment, video], { status: 'MODERATED', moderationRationale: rationale || null })
  return { isTypeOf: 'MetaprotocolTransactionResultCommentModerated', commentModerated: commentId }
}

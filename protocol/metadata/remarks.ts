/** What members, channel owners and workers say in remarks. The chain takes any bytes; indexers apply the rules. */
import { enumeration, message, string, uint32, uint64, type Decoded } from './message.ts'

const videoId = [1, uint64, 'required'] as const
const commentId = [1, string, 'required'] as const
const option = [2, enumeration, 'required'] as const

/** The numbers of the enums below. `UNLIKE` is a dislike; the same reaction again takes it back. */
export const REACTION = { LIKE: 0, UNLIKE: 1 } as const
export const PIN_OPTION = { PIN: 0, UNPIN: 1 } as const
export const BAN_OPTION = { BAN: 0, UNBAN: 1 } as const
export const COMMENTS_OPTION = { ENABLE: 0, DISABLE: 1 } as const

const AppMetadata = message('AppMetadata', {
  websiteUrl: [2, string],
  useUri: [3, string],
  smallIcon: [4, string],
  mediumIcon: [5, string],
  bigIcon: [6, string],
  oneLiner: [7, string],
  description: [8, string],
  termsOfService: [9, string],
  authKey: [10, string],
  platforms: [11, string, 'repeated'],
  category: [12, string],
})
export type AppMetadata = Decoded<typeof AppMetadata>

export const MemberRemarked = message('MemberRemarked', {
  reactVideo: [1, message('ReactVideo', { videoId, reaction: [2, enumeration, 'required'] })],
  reactComment: [2, message('ReactComment', { commentId, reactionId: [2, uint32, 'required'] })],
  createComment: [
    3,
    message('CreateComment', { videoId, parentCommentId: [2, string], body: [3, string, 'required'] }),
  ],
  editComment: [4, message('EditComment', { commentId, newBody: [2, string, 'required'] })],
  deleteComment: [5, message('DeleteComment', { commentId })],
  createVideoCategory: [
    6,
    message('CreateVideoCategory', {
      name: [1, string, 'required'],
      description: [2, string],
      parentCategoryId: [3, string],
    }),
  ],
  createApp: [7, message('CreateApp', { name: [1, string, 'required'], appMetadata: [2, AppMetadata] })],
  updateApp: [8, message('UpdateApp', { appId: [1, string, 'required'], appMetadata: [2, AppMetadata] })],
  makeChannelPayment: [10, message('MakeChannelPayment', { rationale: [1, string], videoId: [2, uint64] })],
})
export type MemberRemarked = Decoded<typeof MemberRemarked>

const ModerateComment = message('ModerateComment', { commentId, rationale: [2, string, 'required'] })

export const ChannelOwnerRemarked = message('ChannelOwnerRemarked', {
  pinOrUnpinComment: [
    1,
    message('PinOrUnpinComment', { videoId, commentId: [2, string, 'required'], option: [3, enumeration, 'required'] }),
  ],
  banOrUnbanMemberFromChannel: [
    2,
    message('BanOrUnbanMemberFromChannel', { memberId: [1, uint64, 'required'], option }),
  ],
  /** Whatever its name says, it switches comments. */
  videoReactionsPreference: [3, message('VideoReactionsPreference', { videoId, option })],
  moderateComment: [5, ModerateComment],
})
export type ChannelOwnerRemarked = Decoded<typeof ChannelOwnerRemarked>

/** For `content.channelAgentRemark`. */
export const ChannelModeratorRemarked = message('ChannelModeratorRemarked', { moderateComment: [1, ModerateComment] })
export type ChannelModeratorRemarked = Decoded<typeof ChannelModeratorRemarked>

export const RemarkMetadataAction = message('RemarkMetadataAction', {
  moderatePost: [1, message('ModeratePost', { postId: [1, uint64, 'required'], rationale: [2, string, 'required'] })],
})

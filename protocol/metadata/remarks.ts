/** What members, channel owners and workers say in remarks. The chain takes any bytes; indexers apply the rules. */
import { enumeration, message, string, uint32, uint64, type Decoded } from './message.ts'

const videoId = [1, uint64, 'required'] as const
const commentId = [1, string, 'required'] as const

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
  makeChannelPayment: [10, message('MakeChannelPayment', { rationale: [1, string], videoId: [2, uint64] })],
})
export type MemberRemarked = Decoded<typeof MemberRemarked>

export const ChannelOwnerRemarked = message('ChannelOwnerRemarked', {
  banOrUnbanMemberFromChannel: [
    2,
    message('BanOrUnbanMemberFromChannel', { memberId: [1, uint64, 'required'], option: [2, enumeration, 'required'] }),
  ],
  moderateComment: [5, message('ModerateComment', { commentId, rationale: [2, string, 'required'] })],
})

export const RemarkMetadataAction = message('RemarkMetadataAction', {
  moderatePost: [1, message('ModeratePost', { postId: [1, uint64, 'required'], rationale: [2, string, 'required'] })],
})

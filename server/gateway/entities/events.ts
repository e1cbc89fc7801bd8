import {
  boolean,
  content,
  dateTime,
  documented,
  governance,
  indexed,
  int,
  internal,
  one,
  optional,
  string,
  union,
} from './entity.ts'

const [comment, video, channel, member] = [one('Comment'), one('Video'), one('Channel'), one('Membership')]

const result = union('MetaprotocolTransactionResult', {
  MetaprotocolTransactionResultOK: {},
  MetaprotocolTransactionResultFailed: { errorMessage: string },
  MetaprotocolTransactionResultCommentCreated: { commentCreated: optional(comment) },
  MetaprotocolTransactionResultCommentEdited: { commentEdited: optional(comment) },
  MetaprotocolTransactionResultCommentDeleted: { commentDeleted: optional(comment) },
  MetaprotocolTransactionResultCommentModerated: { commentModerated: optional(comment) },
  MetaprotocolTransactionResultChannelPaid: { channelPaid: optional(channel) },
})

const data = union('EventData', {
  MetaprotocolTransactionStatusEventData: { result },
  CommentCreatedEventData: { comment, text: string },
  CommentTextUpdatedEventData: { comment, newText: string },
  MemberBannedFromChannelEventData: { channel, member, action: documented('False if a ban was lifted.', boolean) },
  ChannelPaymentMadeEventData: {
    payer: member,
    payeeChannel: optional(channel),
    amount: 'BigInt',
    rationale: optional(string),
    paymentContext: optional(
      union('PaymentContext', { PaymentContextVideo: { video }, PaymentContextChannel: { channel } }),
    ),
  },
  VideoAssetsDeletedByModeratorEventData: { video, rationale: string },
  ChannelAssetsDeletedByModeratorEventData: { channel, rationale: string },
})

const visibilityChange = {
  createdAt: indexed(dateTime),
  inBlock: int,
  indexInBlock: int,
  isHidden: boolean,
  rationale: string,
}

export const eventEntities = {
  Event: content('Something that happened to content, or the outcome of a remark.', {
    timestamp: indexed(dateTime),
    inBlock: int,
    indexInBlock: int,
    inExtrinsic: documented('The hash of the transaction.', indexed(optional(string))),
    data,
    // What the event is hidden and deleted with.
    video: internal(optional(video)),
    channel: internal(optional(channel)),
  }),

  VideoVisibilitySetByModeratorEvent: governance('A curator or the content lead hid a video, or restored it.', {
    ...visibilityChange,
    videoId: indexed(int),
  }),

  ChannelVisibilitySetByModeratorEvent: governance('A curator or the content lead hid a channel, or restored it.', {
    ...visibilityChange,
    channelId: indexed(int),
  }),
}

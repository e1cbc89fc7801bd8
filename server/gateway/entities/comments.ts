import {
  bigInt,
  content,
  counter,
  dateTime,
  documented,
  flag,
  int,
  many,
  one,
  oneOf,
  optional,
  string,
} from './entity.ts'

export const commentEntities = {
  Comment: content('A comment on a video, made by a member’s remark. Its earlier texts are in `events`.', {
    createdAt: dateTime,
    author: one('Membership'),
    video: one('Video'),
    parentComment: optional(one('Comment')),
    text: documented('Empty once the comment is deleted or moderated.', string),
    status: oneOf('CommentStatus', ['VISIBLE', 'DELETED', 'MODERATED']),
    moderationRationale: documented('Why the channel removed it.', optional(string)),
    isEdited: flag(false),
    isExcluded: documented(
      'Hidden at this gateway. To all but its author and curators it reads as moderated.',
      flag(false),
    ),
    repliesCount: documented('Visible replies.', counter),
    reactionsCount: counter,
    reactionsAndRepliesCount: counter,
    tipAmount: documented('What its author paid the channel with it.', bigInt),
    tipTier: optional(oneOf('CommentTipTier', ['SILVER', 'GOLD', 'DIAMOND'])),
    sortPriority: documented('Higher for a higher `tipTier`.', int),
    reactions: many('CommentReaction', 'comment'),
  }),

  CommentReaction: content('A member’s reaction to a comment. Apps agree on a picture for each `reactionId`.', {
    reactionId: int,
    member: one('Membership'),
    comment: one('Comment'),
    video: one('Video'),
  }),

  VideoReaction: content('A member’s like or dislike of a video.', {
    createdAt: dateTime,
    reaction: oneOf('VideoReactionOptions', ['LIKE', 'UNLIKE']),
    member: one('Membership'),
    video: one('Video'),
  }),

  BannedMember: content('A member who may not comment or react in a channel.', {
    channel: one('Channel'),
    member: one('Membership'),
  }),
}

import {
  bigInt,
  boolean,
  content,
  counter,
  dateTime,
  documented,
  flag,
  governance,
  indexed,
  int,
  many,
  one,
  oneOf,
  optional,
  sameId,
  string,
} from './entity.ts'

const isCensored = documented('Whether a curator has hidden it. Only curators and its owner then see it.', flag(false))
const asset = optional(one('StorageDataObject'))

export const contentEntities = {
  Channel: content('A home for videos.', {
    createdAt: indexed(dateTime),
    createdInBlock: int,
    ownerMember: documented('Null if a curator group owns the channel.', optional(one('Membership'))),
    title: optional(string),
    description: optional(string),
    language: optional(string),
    isPublic: optional(boolean),
    isCensored,
    avatarPhoto: asset,
    coverPhoto: asset,
    rewardAccount: documented('Where payments to the channel go.', string),
    channelStateBloatBond: documented('The deposit that deleting the channel returns.', bigInt),
    totalVideosCreated: documented('Deleted videos included.', counter),
    videos: many('Video', 'channel'),
  }),

  VideoCategory: content('A topic that videos can be filed under. Any member may create one.', {
    createdInBlock: int,
    name: optional(string),
    description: optional(string),
    parentCategory: optional(one('VideoCategory')),
    videos: many('Video', 'category'),
  }),

  Video: content('A video. It plays once its `media` is accepted.', {
    createdAt: indexed(dateTime),
    createdInBlock: int,
    channel: one('Channel'),
    category: optional(one('VideoCategory')),
    title: optional(string),
    description: optional(string),
    duration: documented('In seconds.', optional(int)),
    language: optional(string),
    isPublic: documented(
      'False for a video that opens by link but is left out of lists. Clients filter on it.',
      optional(boolean),
    ),
    isExplicit: optional(boolean),
    hasMarketing: optional(boolean),
    isCensored,
    isCommentSectionEnabled: flag(true),
    media: asset,
    thumbnailPhoto: asset,
    mediaMetadata: optional(sameId('VideoMediaMetadata')),
    license: optional(sameId('License')),
    videoStateBloatBond: documented('The deposit that deleting the video returns, besides those of its files.', bigInt),
    commentsCount: documented('Visible comments, replies included.', counter),
    subtitles: many('VideoSubtitle', 'video'),
    comments: many('Comment', 'video'),
  }),

  VideoMediaMetadata: content('The picture’s size, as the publisher states it.', {
    pixelWidth: optional(int),
    pixelHeight: optional(int),
    video: sameId('Video'),
  }),

  License: content('The terms under which a video may be used.', {
    code: documented('1000 is custom, 1001 the public domain mark, 1002 to 1008 Creative Commons.', optional(int)),
    attribution: optional(string),
    customText: optional(string),
    video: sameId('Video'),
  }),

  VideoSubtitle: content('A text track of a video.', {
    video: one('Video'),
    type: string,
    language: optional(string),
    mimeType: string,
    asset,
  }),

  Comment: content('A comment on a video, made by a member’s remark.', {
    createdAt: dateTime,
    author: one('Membership'),
    video: one('Video'),
    parentComment: optional(one('Comment')),
    text: documented('Empty once the comment is deleted or moderated.', string),
    status: oneOf('CommentStatus', ['VISIBLE', 'DELETED', 'MODERATED']),
    isEdited: flag(false),
    repliesCount: counter,
  }),

  VideoVisibilitySetByModeratorEvent: governance('A curator or the content lead hid a video, or restored it.', {
    createdAt: indexed(dateTime),
    inBlock: int,
    indexInBlock: int,
    videoId: indexed(int),
    isHidden: boolean,
    rationale: string,
  }),
}

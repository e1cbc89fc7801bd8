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
  internal,
  many,
  one,
  optional,
  sameId,
  string,
  strings,
} from './entity.ts'

const isCensored = documented('Whether a curator has hidden it. Only curators and its owner then see it.', flag(false))
const isExcluded = documented('Whether it is hidden at this gateway alone, to the same effect.', flag(false))
const entryApp = documented('The app that signed its creation.', optional(one('App')))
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
    isExcluded,
    avatarPhoto: asset,
    coverPhoto: asset,
    rewardAccount: documented('Where payments to the channel go.', indexed(string)),
    cumulativeRevenue: documented('The sum of members’ payments to it, tips included.', { ...bigInt, initial: 0 }),
    channelStateBloatBond: documented('The deposit that deleting the channel returns.', bigInt),
    totalVideosCreated: documented('Deleted videos included.', counter),
    followsNum: documented('Followers at this gateway.', indexed(counter)),
    videoViewsNum: documented('Views at this gateway, those of deleted videos included.', counter),
    entryApp,
    videos: many('Video', 'channel'),
    collaborators: many('Collaborator', 'channel'),
    bannedMembers: many('BannedMember', 'channel'),
  }),

  Collaborator: governance('A member whom a channel’s owner lets act for it.', {
    channel: one('Channel'),
    member: one('Membership'),
    permissions: documented('The chain’s names, such as `AddVideo`.', strings),
  }),

  VideoCategory: content('A topic that videos can be filed under. Any member may create one.', {
    createdInBlock: int,
    name: optional(string),
    description: optional(string),
    parentCategory: optional(one('VideoCategory')),
    isSupported: documented('False if this gateway hides it, with its videos.', flag(true)),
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
    isShort: optional(boolean),
    publishedBeforeJoystream: documented('When it first appeared elsewhere.', optional(dateTime)),
    entryApp,
    ytVideoId: documented('Its id on YouTube, if the app that signed it says so.', optional(string)),
    isCensored,
    isExcluded,
    isCommentSectionEnabled: flag(true),
    media: asset,
    thumbnailPhoto: asset,
    mediaMetadata: optional(sameId('VideoMediaMetadata')),
    license: optional(sameId('License')),
    videoStateBloatBond: documented('The deposit that deleting the video returns, besides those of its files.', bigInt),
    commentsCount: documented('Visible comments, replies included.', counter),
    reactionsCount: documented('Likes and dislikes together.', counter),
    viewsNum: documented('Views at this gateway.', indexed(counter)),
    pinnedComment: optional(one('Comment')),
    reactions: many('VideoReaction', 'video'),
    subtitles: many('VideoSubtitle', 'video'),
    comments: many('Comment', 'video'),
  }),

  VideoMediaMetadata: content('The picture’s size and the format, as the publisher states them.', {
    size: documented('Of the file, in bytes.', optional(bigInt)),
    encoding: optional(sameId('VideoMediaEncoding')),
    pixelWidth: optional(int),
    pixelHeight: optional(int),
    video: sameId('Video'),
  }),

  VideoMediaEncoding: content('The format of a video’s file.', {
    codecName: optional(string),
    container: optional(string),
    mimeMediaType: optional(string),
    video: internal(sameId('Video')),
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
}

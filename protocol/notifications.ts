/** What members are told about. The app and the gateway's e-mails use the same words. */
export interface Preference {
  inApp: boolean
  byEmail: boolean
}

/** What a member can turn on and off. All of it shows in the app until they do. */
export const TOPICS = {
  newVideos: { label: 'New videos of channels you follow', byEmail: false },
  comments: { label: 'Comments on your videos', byEmail: true },
  replies: { label: 'Replies to you', byEmail: true },
  mentions: { label: 'Mentions of you in the forum', byEmail: true },
  watched: { label: 'Forum threads and categories you watch', byEmail: false },
  moderation: { label: 'Moderation of what you have published', byEmail: true },
} satisfies Record<string, { label: string; byEmail: boolean }>

export type Topic = keyof typeof TOPICS

/** In a sentence, {0} is who did it and {1} is the title of what it concerns. Kinds are stored, so none may be renamed. */
export const KINDS = {
  newVideo: { topic: 'newVideos', sentence: '{0} published “{1}”' },
  comment: { topic: 'comments', sentence: '{0} commented on “{1}”' },
  commentReply: { topic: 'replies', sentence: '{0} replied to your comment on “{1}”' },
  commentRemoved: { topic: 'moderation', sentence: 'The channel removed your comment on “{1}”' },
  videoHidden: { topic: 'moderation', sentence: 'A curator hid your video “{1}”' },
  videoRestored: { topic: 'moderation', sentence: 'A curator restored your video “{1}”' },
  videoFilesDeleted: { topic: 'moderation', sentence: 'A curator deleted files of your video “{1}”' },
  channelHidden: { topic: 'moderation', sentence: 'A curator hid your channel “{1}”' },
  channelRestored: { topic: 'moderation', sentence: 'A curator restored your channel “{1}”' },
  channelFilesDeleted: { topic: 'moderation', sentence: 'A curator deleted files of your channel “{1}”' },
  forumAnswer: { topic: 'replies', sentence: '{0} replied to your post in “{1}”' },
  forumReply: { topic: 'replies', sentence: '{0} replied to your thread “{1}”' },
  forumMention: { topic: 'mentions', sentence: '{0} mentioned you in “{1}”' },
  forumWatchedThread: { topic: 'watched', sentence: '{0} posted in “{1}”' },
  forumWatchedCategory: { topic: 'watched', sentence: '{0} started the thread “{1}”' },
  forumPostRemoved: { topic: 'moderation', sentence: 'The moderator {0} removed your post in “{1}”' },
  forumThreadRemoved: { topic: 'moderation', sentence: 'The moderator {0} removed your thread “{1}”' },
  forumThreadMoved: { topic: 'moderation', sentence: 'The moderator {0} moved your thread “{1}”' },
} satisfies Record<string, { topic: Topic; sentence: string }>

export type NotificationKind = keyof typeof KINDS

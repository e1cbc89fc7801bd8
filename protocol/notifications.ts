/** What members are told about. The app and the gateway's e-mails use the same words. */
export interface Preference {
  inApp: boolean
  byEmail: boolean
}

/** What a member can turn on and off. All of it shows in the app until they do, unless it `isOptIn`. */
export const TOPICS = {
  newVideos: { label: 'New videos of channels you follow', byEmail: false },
  comments: { label: 'Comments on your videos', byEmail: true },
  replies: { label: 'Replies to you', byEmail: true },
  mentions: { label: 'Mentions of you in the forum', byEmail: true },
  watched: { label: 'Forum threads and categories you watch', byEmail: false },
  moderation: { label: 'Moderation of what you have published', byEmail: true },
  openings: { label: 'New openings', byEmail: false, isOptIn: true },
  applications: { label: 'Your applications, and those to your openings', byEmail: true },
  roles: { label: 'Pay and stake in your roles', byEmail: true },
} satisfies Record<string, { label: string; byEmail: boolean; isOptIn?: true }>

export type Topic = keyof typeof TOPICS

export const defaultPreference = (topic: Topic): Preference => ({
  inApp: !('isOptIn' in TOPICS[topic]),
  byEmail: TOPICS[topic].byEmail,
})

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
  commentHidden: { topic: 'moderation', sentence: 'A curator hid your comment on “{1}”' },
  commentRestored: { topic: 'moderation', sentence: 'A curator restored your comment on “{1}”' },
  videoAppealRejected: { topic: 'moderation', sentence: 'Your appeal for the video “{1}” was rejected' },
  channelAppealRejected: { topic: 'moderation', sentence: 'Your appeal for the channel “{1}” was rejected' },
  commentAppealRejected: { topic: 'moderation', sentence: 'Your appeal for your comment on “{1}” was rejected' },
  forumAnswer: { topic: 'replies', sentence: '{0} replied to your post in “{1}”' },
  forumReply: { topic: 'replies', sentence: '{0} replied to your thread “{1}”' },
  forumMention: { topic: 'mentions', sentence: '{0} mentioned you in “{1}”' },
  forumWatchedThread: { topic: 'watched', sentence: '{0} posted in “{1}”' },
  forumWatchedCategory: { topic: 'watched', sentence: '{0} started the thread “{1}”' },
  forumPostRemoved: { topic: 'moderation', sentence: 'The moderator {0} removed your post in “{1}”' },
  forumThreadRemoved: { topic: 'moderation', sentence: 'The moderator {0} removed your thread “{1}”' },
  forumThreadMoved: { topic: 'moderation', sentence: 'The moderator {0} moved your thread “{1}”' },
  newOpening: { topic: 'openings', sentence: 'There is a new opening, “{1}”' },
  applicationReceived: { topic: 'applications', sentence: '{0} applied for “{1}”' },
  applicationAccepted: { topic: 'applications', sentence: 'You are hired as “{1}”' },
  applicationRejected: { topic: 'applications', sentence: '“{1}” went to others. Withdraw to unlock your stake' },
  applicationExcluded: {
    topic: 'applications',
    sentence: 'Your application for “{1}” does not meet its rules. Withdraw to unlock your stake',
  },
  applicationCrowdedOut: {
    topic: 'applications',
    sentence: 'A higher stake crowded you out of “{1}”. Withdraw to unlock yours',
  },
  openingCancelled: { topic: 'applications', sentence: '“{1}” was cancelled. Withdraw to unlock your stake' },
  rewardMissed: { topic: 'roles', sentence: 'The budget did not cover your pay as “{1}”' },
  rewardChanged: { topic: 'roles', sentence: 'Your reward as “{1}” has changed' },
  stakeLowered: { topic: 'roles', sentence: 'Part of your stake as “{1}” is unlocked' },
  slashAnnounced: { topic: 'roles', sentence: 'The lead announced a slash of your stake as “{1}”' },
  slashPaused: { topic: 'roles', sentence: 'The slash of your stake as “{1}” is paused' },
  slashResumed: { topic: 'roles', sentence: 'The slash of your stake as “{1}” is counting down again' },
  slashCancelled: { topic: 'roles', sentence: 'The slash of your stake as “{1}” is cancelled' },
  stakeSlashed: { topic: 'roles', sentence: 'Your stake as “{1}” was slashed' },
  roleTerminated: { topic: 'roles', sentence: 'You were dismissed as “{1}”' },
  roleLeft: { topic: 'roles', sentence: 'You have left “{1}”, and your stake is unlocked' },
} satisfies Record<string, { topic: Topic; sentence: string }>

export type NotificationKind = keyof typeof KINDS

/** What each kind of notification is about, and how that is shown. */
import { LISTED } from '#protocol/listed.ts'
import type { NotificationKind } from '#protocol/notifications.ts'
import { plainText } from '#protocol/plain-text.ts'
import type { EntityName } from '../entities/entities.ts'
import type { Where } from '../graphql/filter.ts'
import type { Reader, Row } from '../graphql/reader.ts'
import { HIRING_SUBJECTS } from '../hiring/subjects.ts'

export interface Shown {
  title: unknown
  excerpt?: unknown
  /** In the app. */
  path: string
  /** Stands in for the member who did it. */
  actorName?: unknown
}

export interface Subject {
  entity: EntityName
  /** The notification waits, or goes, while its subject does not match this or is hidden from the member. */
  where?: Where
  show: (row: Row, reader: Reader) => Shown | Promise<Shown>
}

const video: Subject = { entity: 'Video', show: ({ id, title }) => ({ title, path: `/video/${id}` }) }
const channel: Subject = { entity: 'Channel', show: ({ id, title }) => ({ title, path: `/channel/${id}` }) }

const anyComment: Subject = {
  entity: 'Comment',
  show: async ({ id, videoId, text }, reader) => ({
    title: (await reader.byId('Video', videoId as string))?.title,
    excerpt: text,
    path: `/video/${videoId as string}?comment=${id}`,
  }),
}
const comment: Subject = { ...anyComment, where: { status_eq: 'VISIBLE' } }

const inThread = async (reader: Reader, threadId: unknown, postId: unknown): Promise<Shown> => ({
  title: (await reader.byId('ForumThread', threadId as string))?.title,
  path: `/forum/thread/${threadId as string}${postId ? `?post=${postId as string}` : ''}`,
})

const post: Subject = {
  entity: 'ForumPost',
  where: { isVisible_eq: true },
  show: async ({ id, threadId, text }, reader) => ({
    ...(await inThread(reader, threadId, id)),
    excerpt: plainText(text as string),
  }),
}

const logEntry: Subject = {
  entity: 'ForumModeration',
  show: async ({ threadId, postId, rationale }, reader) => ({
    ...(await inThread(reader, threadId, postId)),
    excerpt: rationale,
  }),
}

/** Leads to where the member reads the decision, and can appeal. */
const decidedOn = ({ entity, show }: Subject): Subject => ({
  entity,
  show: async (row, reader) => ({ ...(await show(row, reader)), path: '/studio/notices' }),
})

export const SUBJECTS: Record<NotificationKind, Subject> = {
  newVideo: {
    entity: 'Video',
    where: LISTED,
    show: async (row, reader) => ({
      ...(await video.show(row, reader)),
      actorName: (await reader.byId('Channel', row.channelId as string))?.title,
    }),
  },
  comment,
  commentReply: comment,
  commentRemoved: anyComment,
  videoHidden: video,
  videoRestored: video,
  videoFilesDeleted: video,
  channelHidden: channel,
  channelRestored: channel,
  channelFilesDeleted: channel,
  commentHidden: decidedOn(anyComment),
  commentRestored: anyComment,
  videoAppealRejected: decidedOn(video),
  channelAppealRejected: decidedOn(channel),
  commentAppealRejected: decidedOn(anyComment),
  forumAnswer: post,
  forumReply: post,
  forumMention: post,
  forumWatchedThread: post,
  forumWatchedCategory: post,
  forumPostRemoved: logEntry,
  forumThreadRemoved: logEntry,
  forumThreadMoved: logEntry,
  ...HIRING_SUBJECTS,
}

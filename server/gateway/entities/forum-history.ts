/** What posts once said, and what moderators did. */
import { boolean, dateTime, documented, governance, indexed, int, one, oneOf, optional, string } from './entity.ts'

const event = { createdAt: dateTime, inBlock: int }

const ACTIONS = [
  'POST_REMOVED',
  'THREAD_REMOVED',
  'THREAD_MOVED',
  'THREAD_PINNED',
  'THREAD_UNPINNED',
  'CATEGORY_CREATED',
  'CATEGORY_RENAMED',
  'CATEGORY_DESCRIBED',
  'CATEGORY_ARCHIVED',
  'CATEGORY_RESTORED',
  'CATEGORY_HIDDEN',
  'CATEGORY_SHOWN',
  'CATEGORY_DELETED',
  'MODERATOR_ADDED',
  'MODERATOR_REMOVED',
] as const

export const forumHistoryEntities = {
  ThreadCreatedEvent: governance('A thread as it was first sent. `text` is emptied with its first post’s.', {
    ...event,
    thread: one('ForumThread'),
    title: string,
    text: string,
  }),

  PostAddedEvent: governance('A reply as it was first sent. `text` is emptied with the post’s.', {
    ...event,
    post: one('ForumPost'),
    isEditable: optional(boolean),
    text: string,
  }),

  PostTextUpdatedEvent: governance('An edit of a post. `newText` is emptied with the post’s text.', {
    ...event,
    post: one('ForumPost'),
    newText: string,
  }),

  PostModeratedEvent: governance('A moderator removed a post.', {
    ...event,
    post: one('ForumPost'),
    actor: one('Worker'),
    rationale: string,
  }),

  ThreadModeratedEvent: governance('A moderator removed a thread.', {
    ...event,
    thread: one('ForumThread'),
    actor: one('Worker'),
    rationale: string,
  }),

  ForumModeration: governance('An entry in the public log of what the forum’s lead and moderators do.', {
    createdAt: indexed(dateTime),
    inBlock: indexed(int),
    action: oneOf('ForumModerationAction', ACTIONS),
    actor: one('Worker'),
    category: documented('For a moved thread, the one that it went to.', one('ForumCategory')),
    thread: optional(one('ForumThread')),
    post: optional(one('ForumPost')),
    moderator: documented('Who was added or removed.', optional(one('Worker'))),
    rationale: optional(string),
  }),
}

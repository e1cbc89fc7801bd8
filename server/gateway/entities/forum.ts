import { REACTIONS } from '#protocol/remarks/forum.ts'
import {
  counter,
  dateTime,
  documented,
  flag,
  governance,
  indexed,
  int,
  internal,
  linked,
  many,
  one,
  oneOf,
  optional,
  sameId,
  sortedBy,
  status,
  string,
} from './entity.ts'

const STATES = ['Active', 'Locked', 'Moderated', 'Removed'] as const

export const forumEntities = {
  ForumCategory: governance('A part of the forum.', {
    createdAt: dateTime,
    parent: optional(one('ForumCategory')),
    title: string,
    description: string,
    status: documented(
      'Its own. Archiving also closes everything under it.',
      status('CategoryStatus', 'CategoryStatus', ['Active', 'Archived', 'Removed']),
    ),
    isHidden: documented('Set by the lead. Threads in it, or under it, are served only to moderators.', flag(false)),
    moderators: documented(
      'They also moderate everything under it.',
      linked('Worker', 'ForumCategoryModerator', 'category', 'worker'),
    ),
    threads: many('ForumThread', 'category'),
    visibleThreadsCount: documented('Without those of its subcategories.', counter),
    visiblePostsCount: documented('Without those of its subcategories.', counter),
    lastActiveThread: optional(one('ForumThread')),
  }),

  ForumCategoryModerator: governance('Links a category to one of its moderators.', {
    category: one('ForumCategory'),
    worker: one('Worker'),
  }),

  ForumThread: governance('A conversation in the forum.', {
    createdAt: indexed(dateTime),
    updatedAt: documented('When its last visible post was written.', indexed(dateTime)),
    author: one('Membership'),
    category: sortedBy('updatedAt', one('ForumCategory')),
    title: string,
    tags: linked('ForumThreadTag', 'ForumThreadTagging', 'thread', 'tag'),
    initialPost: optional(one('ForumPost')),
    lastPost: documented('The last one that has not been removed.', optional(one('ForumPost'))),
    postsCount: documented('Removed ones included, so also the highest `position`.', counter),
    visiblePostsCount: documented('The first post included.', counter),
    isSticky: flag(false),
    isVisible: documented(
      'False once it is removed or moderated, and while its category is hidden or deleted.',
      flag(true),
    ),
    // Out of sight because of its category, and so not served even as a marker.
    isConcealed: internal(flag(false)),
    status: documented(
      'A locked thread can be read, but takes no replies.',
      status('ThreadStatus', 'ThreadStatus', [...STATES]),
    ),
    posts: many('ForumPost', 'thread'),
    poll: optional(sameId('ForumPoll')),
    threadmoderatedeventthread: many('ThreadModeratedEvent', 'thread'),
  }),

  ForumThreadTag: governance('A label on threads. Its id is its text.', {
    threads: linked('ForumThread', 'ForumThreadTagging', 'tag', 'thread'),
    visibleThreadsCount: counter,
  }),

  ForumThreadTagging: governance('Links a thread to one of its tags.', {
    thread: one('ForumThread'),
    tag: one('ForumThreadTag'),
  }),

  ForumPost: governance('A post in a thread.', {
    createdAt: dateTime,
    author: one('Membership'),
    thread: sortedBy('position', one('ForumThread')),
    position: documented('Its place in the thread, from 1. It never changes.', int),
    text: documented('Markdown. Empty once the post or its thread is removed or moderated.', string),
    repliesTo: optional(one('ForumPost')),
    isVisible: documented('False once it is removed or moderated, and while its thread is not visible.', flag(true)),
    status: documented(
      'A locked post has no deposit, so it cannot be edited or deleted.',
      status('PostStatus', 'PostStatus', [...STATES]),
    ),
    edits: many('PostTextUpdatedEvent', 'post'),
    reactions: many('ForumPostReaction', 'post'),
    reactionCounts: many('ForumPostReactionCount', 'post'),
    postmoderatedeventpost: many('PostModeratedEvent', 'post'),
  }),

  ForumPostReaction: governance('A member’s reaction to a post.', {
    createdAt: dateTime,
    post: one('ForumPost'),
    member: one('Membership'),
    reaction: oneOf('ForumReaction', REACTIONS),
  }),

  ForumPostReactionCount: governance('How many members gave a post one reaction.', {
    post: one('ForumPost'),
    reaction: oneOf('ForumReaction', REACTIONS),
    count: counter,
  }),

  ForumPoll: governance('A question that a thread’s author puts to the vote. It has the thread’s id.', {
    createdAt: dateTime,
    thread: sameId('ForumThread'),
    question: string,
    closesAt: dateTime,
    options: many('ForumPollOption', 'poll'),
    votes: many('ForumPollVote', 'poll'),
  }),

  ForumPollOption: governance('One answer in a poll.', {
    poll: one('ForumPoll'),
    index: int,
    text: string,
    votesCount: counter,
  }),

  ForumPollVote: governance('A member’s one vote in a poll.', {
    poll: one('ForumPoll'),
    member: one('Membership'),
    option: one('ForumPollOption'),
  }),
}

import {
  counter,
  dateTime,
  documented,
  flag,
  governance,
  indexed,
  many,
  one,
  optional,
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
    status: status('CategoryStatus', 'CategoryStatus', ['Active', 'Archived', 'Removed']),
    threads: many('ForumThread', 'category'),
  }),

  ForumThread: governance('A conversation in the forum.', {
    createdAt: indexed(dateTime),
    updatedAt: documented('When it last changed or got a reply.', indexed(dateTime)),
    author: one('Membership'),
    category: one('ForumCategory'),
    title: string,
    initialPost: optional(one('ForumPost')),
    visiblePostsCount: documented('The first post included.', counter),
    isSticky: flag(false),
    isVisible: flag(true),
    status: documented(
      'A locked thread can be read, but takes no replies.',
      status('ThreadStatus', 'ThreadStatus', [...STATES]),
    ),
    posts: many('ForumPost', 'thread'),
  }),

  ForumPost: governance('A post in a thread.', {
    createdAt: dateTime,
    author: one('Membership'),
    thread: one('ForumThread'),
    text: documented('Markdown.', string),
    repliesTo: optional(one('ForumPost')),
    isVisible: flag(true),
    status: documented(
      'A locked post has no deposit, so it cannot be edited or deleted.',
      status('PostStatus', 'PostStatus', [...STATES]),
    ),
  }),
}

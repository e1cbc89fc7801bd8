import { message, string, uint32 } from './message.ts'

export const ForumThreadMetadata = message('ForumThreadMetadata', { title: [1, string], tags: [2, string, 'repeated'] })

/** The text of a reply. A thread's first post is plain text. */
export const ForumPostMetadata = message('ForumPostMetadata', { text: [1, string], repliesTo: [2, uint32] })

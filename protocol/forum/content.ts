/** What the bytes of a thread or a reply say. Some clients send plain text where metadata belongs. */
import { hexToText, type Hex } from '../bytes.ts'
import { ForumPostMetadata, ForumThreadMetadata } from '../metadata/forum.ts'
import { FORUM_LIMITS } from './tree.ts'

/** A tag is its own id, and ids are indexed, so a longer one is dropped. */
const LONGEST_TAG = 100

/** What is left out stays as it was. One empty tag clears the tags. */
export function readThread(bytes: Hex): { title?: string; tags?: string[] } {
  const { title, tags = [] } = ForumThreadMetadata.decode(bytes) ?? {}
  if (!tags.length) return { title: title ?? (hexToText(bytes) || undefined) }
  const usable = tags.slice(0, FORUM_LIMITS.tags).filter((tag) => tag && tag.length <= LONGEST_TAG)
  return { title, tags: [...new Set(usable)] }
}

export const writeThread = (title: string, tags: string[]): Hex =>
  ForumThreadMetadata.encode({ title, tags: tags.length ? tags : [''] })

export function readReply(bytes: Hex): { text: string; repliesTo?: string } {
  const { text, repliesTo } = ForumPostMetadata.decode(bytes) ?? {}
  return { text: text ?? (repliesTo === undefined ? hexToText(bytes) : ''), repliesTo: repliesTo?.toString() }
}

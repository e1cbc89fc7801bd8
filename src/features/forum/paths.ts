export const POSTS_PER_PAGE = 30

/** A removed post keeps its place, so a post never changes its page. */
export const pageOf = (position: number): number => Math.max(Math.ceil(position / POSTS_PER_PAGE), 1)

export const categoryPath = (id: string): string => `/forum/category/${id}`
export const tagPath = (tag: string): string => `/forum/tag?${new URLSearchParams({ name: tag })}`
export const threadPath = (id: string, page = 1): string => `/forum/thread/${id}${page > 1 ? `?page=${page}` : ''}`

/** Without the post's position, the thread's page looks it up first. */
export const postPath = (threadId: string, postId: string, position?: number): string =>
  `/forum/thread/${threadId}?${position ? `page=${pageOf(position)}&` : ''}post=${postId}`

export const UNREAD_HASH = '#unread'

export const unreadPath = (threadId: string, firstPosition: number): string =>
  threadPath(threadId, pageOf(firstPosition)) + UNREAD_HASH

import { plainText } from '#protocol/plain-text.ts'
import { FEED_LENGTH, type FeedContent, type FeedSource } from './atom.ts'
import type { Site } from './site.ts'
import { titleOf } from './text.ts'

interface Written {
  id: string
  createdAt: string
  author: { handle: string }
}

const THREADS = `query ($where: ForumThreadWhereInput!) {
  threads: forumThreads(where: $where, orderBy: [createdAt_DESC], limit: ${FEED_LENGTH}) {
    id title createdAt author { handle } initialPost { text isVisible }
  }
}`

async function newThreads(site: Site, where: object): Promise<FeedContent['entries']> {
  type Thread = Written & { title: string; initialPost: { text: string; isVisible: boolean } | null }
  const { threads } = await site.governance<{ threads: Thread[] }>(THREADS, { where: { ...where, isVisible_eq: true } })
  return threads.map(({ id, title, createdAt, author, initialPost }) => ({
    title,
    text: initialPost?.isVisible ? plainText(initialPost.text) : null,
    path: `/forum/thread/${id}`,
    author: author.handle,
    createdAt,
  }))
}

export const forumFeed: FeedSource = async (site) => ({
  title: 'Forum',
  description: 'New threads',
  path: '/forum',
  createdAt: new Date(0).toISOString(),
  entries: await newThreads(site, {}),
})

const CATEGORIES = `query ($where: ForumCategoryWhereInput!) {
  categories: forumCategories(where: $where, limit: 100) { id title description createdAt isHidden parent { id } }
}`

export const categoryFeed: FeedSource = async (site, id) => {
  type Category = Pick<FeedContent, 'title' | 'description' | 'createdAt'> & {
    id: string
    isHidden: boolean
    parent: { id: string } | null
  }
  const where = { status_json: { isTypeOf_in: ['CategoryStatusActive', 'CategoryStatusArchived'] } }
  const { categories } = await site.governance<{ categories: Category[] }>(CATEGORIES, { where })
  const shown = (id: string): Category | undefined => {
    const category = categories.find((each) => each.id === id && !each.isHidden)
    return category?.parent && !shown(category.parent.id) ? undefined : category
  }
  const category = shown(id)
  return category
    ? { ...category, path: `/forum/category/${id}`, entries: await newThreads(site, { category: { id_eq: id } }) }
    : null
}

const POSTS = `query ($thread: ForumThreadWhereInput!, $posts: ForumPostWhereInput!) {
  threads: forumThreads(where: $thread) { title createdAt }
  posts: forumPosts(where: $posts, orderBy: [createdAt_DESC], limit: ${FEED_LENGTH}) { id text createdAt author { handle } }
}`

export const threadFeed: FeedSource = async (site, id) => {
  type Answer = { threads: { title: string; createdAt: string }[]; posts: (Written & { text: string })[] }
  const { threads, posts } = await site.governance<Answer>(POSTS, {
    thread: { id_eq: id, isVisible_eq: true },
    posts: { thread: { id_eq: id }, isVisible_eq: true },
  })
  const [[thread], path] = [threads, `/forum/thread/${id}`]
  if (!thread) return null
  const entries = posts.map(({ id, text, createdAt, author }) => ({
    title: `${author.handle}: ${titleOf(thread)}`,
    text: plainText(text),
    path: `${path}?post=${id}`,
    author: author.handle,
    createdAt,
  }))
  return { ...thread, description: null, path, entries }
}

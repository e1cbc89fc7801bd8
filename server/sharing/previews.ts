/** What a link to a page shows when it is pasted elsewhere. */
import { plainText } from '#protocol/plain-text.ts'
import { urlOf, type Asset, type Site } from './site.ts'
import { oneLine, titleOf } from './text.ts'

export interface Preview {
  /** The page's canonical path. */
  path: string
  /** Open Graph's. */
  type: 'video.other' | 'profile' | 'article'
  title: string
  description: string
  image?: string
  author?: { name: string; path: string }
  player?: { path: string; width: number; height: number }
  feedPath?: string
  /** False for what opens by link but should not be found. */
  isListed: boolean
}

const DESCRIPTION_LENGTH = 300
const PLAYER_SIZE = { width: 640, height: 360 }

interface Described {
  id: string
  title: string | null
  description: string | null
  isPublic: boolean | null
}

const VIDEO = `query ($id: String!) {
  video: videoById(id: $id) {
    id title description isPublic thumbnailPhoto { isAccepted resolvedUrls } channel { id title isPublic }
  }
}`

async function videoPreview(site: Site, id: string): Promise<Preview | null> {
  type Video = Described & { thumbnailPhoto: Asset | null; channel: Omit<Described, 'description'> }
  const { video } = await site.content<{ video: Video | null }>(VIDEO, { id })
  return (
    video && {
      path: `/video/${id}`,
      type: 'video.other',
      title: titleOf(video),
      description: oneLine(video.description, DESCRIPTION_LENGTH),
      image: urlOf(video.thumbnailPhoto),
      author: { name: titleOf(video.channel), path: `/channel/${video.channel.id}` },
      player: { path: `/embed/${id}`, ...PLAYER_SIZE },
      isListed: video.isPublic === true && video.channel.isPublic === true,
    }
  )
}

const CHANNEL = `query ($id: String!) {
  channel: channelById(id: $id) { id title description isPublic avatarPhoto { isAccepted resolvedUrls } }
}`

async function channelPreview(site: Site, id: string): Promise<Preview | null> {
  const { channel } = await site.content<{ channel: (Described & { avatarPhoto: Asset | null }) | null }>(CHANNEL, {
    id,
  })
  return (
    channel && {
      path: `/channel/${id}`,
      type: 'profile',
      title: titleOf(channel),
      description: oneLine(channel.description, DESCRIPTION_LENGTH),
      image: urlOf(channel.avatarPhoto),
      feedPath: `/feeds/channel/${id}.xml`,
      isListed: channel.isPublic === true,
    }
  )
}

const THREAD = `query ($where: ForumThreadWhereInput!) {
  threads: forumThreads(where: $where) { title author { handle } initialPost { text isVisible } }
}`

async function threadPreview(site: Site, id: string): Promise<Preview | null> {
  type Thread = { title: string; author: { handle: string }; initialPost: { text: string; isVisible: boolean } | null }
  const { threads } = await site.governance<{ threads: Thread[] }>(THREAD, { where: { id_eq: id, isVisible_eq: true } })
  const [thread] = threads
  if (!thread) return null
  const { author, initialPost } = thread
  return {
    path: `/forum/thread/${id}`,
    type: 'article',
    title: titleOf(thread),
    description: oneLine(initialPost?.isVisible ? plainText(initialPost.text) : '', DESCRIPTION_LENGTH),
    author: { name: titleOf({ title: author.handle }), path: `/member/${encodeURIComponent(author.handle)}` },
    feedPath: `/feeds/forum/thread/${id}.xml`,
    isListed: true,
  }
}

/** By the part of a page's path that comes before its id. */
const PAGES = new Map([
  ['/video', videoPreview],
  ['/embed', videoPreview],
  ['/channel', channelPreview],
  ['/forum/thread', threadPreview],
])

/** Null if the thing is missing or hidden; undefined if pages of this kind have no preview. */
export async function previewOf(site: Site, path: string): Promise<Preview | null | undefined> {
  const [, kind = '', id = ''] = /^(.+)\/(\d{1,20})\/?$/.exec(path) ?? []
  return PAGES.get(kind)?.(site, id)
}

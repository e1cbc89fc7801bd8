import { LISTED } from '#protocol/listed.ts'
import { FEED_LENGTH, type FeedSource } from './atom.ts'
import { urlOf, type Asset } from './site.ts'

const CHANNEL = `query ($id: String!, $where: VideoWhereInput!) {
  channel: channelById(id: $id) {
    id title description createdAt
    videos(where: $where, orderBy: createdAt_DESC, limit: ${FEED_LENGTH}) {
      id title description createdAt thumbnailPhoto { isAccepted resolvedUrls }
    }
  }
}`

interface Described {
  id: string
  title: string | null
  description: string | null
  createdAt: string
}

type Channel = Described & { videos: (Described & { thumbnailPhoto: Asset | null })[] }

export const channelFeed: FeedSource = async (site, id) => {
  const { channel } = await site.content<{ channel: Channel | null }>(CHANNEL, { id, where: LISTED })
  return (
    channel && {
      ...channel,
      path: `/channel/${id}`,
      entries: channel.videos.map((video) => ({
        title: video.title,
        text: video.description,
        path: `/video/${video.id}`,
        author: channel.title,
        createdAt: video.createdAt,
        image: urlOf(video.thumbnailPhoto),
      })),
    }
  )
}

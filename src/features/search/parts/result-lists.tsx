import type { ReactNode } from 'react'
import { urlsOf } from '#client/assets.ts'
import { memberPath } from '#client/byline.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { titleOf } from '#client/title.ts'
import { VideoCard, type Video } from '#client/videos/video-card.tsx'
import { plainText } from '#protocol/plain-text.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Meta } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { MediaGrid } from '#ui/media-card.tsx'
import { Time } from '#ui/time.tsx'
import type { FoundChannel, FoundMember, FoundPost } from '../queries.ts'
import { Excerpt } from './excerpt.tsx'

interface Props<Item> {
  items: Item[]
  search: string
}

export function VideoResults({ items }: Props<Video>): ReactNode {
  return (
    <MediaGrid>
      {items.map((video) => (
        <VideoCard key={video.id} video={video} />
      ))}
    </MediaGrid>
  )
}

export function ChannelResults({ items, search }: Props<ResultOf<typeof FoundChannel>>): ReactNode {
  return (
    <List>
      {items.map((channel) => (
        <LinkItem
          key={channel.id}
          to={`/channel/${channel.id}`}
          title={titleOf(channel)}
          leading={<Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={48} />}
        >
          <Excerpt text={channel.description} search={search} />
        </LinkItem>
      ))}
    </List>
  )
}

export function MemberResults({ items, search }: Props<ResultOf<typeof FoundMember>>): ReactNode {
  return (
    <List>
      {items.map(({ id, handle, metadata }) => (
        <LinkItem key={id} to={memberPath(handle)} title={handle} leading={<MemberAvatar handle={handle} size={48} />}>
          <Excerpt text={[metadata?.name, metadata?.about].filter(Boolean).join(' · ')} search={search} />
        </LinkItem>
      ))}
    </List>
  )
}

export function PostResults({ items, search }: Props<ResultOf<typeof FoundPost>>): ReactNode {
  return (
    <List>
      {items.map(({ id, text, createdAt, author, thread }) => (
        <LinkItem key={id} to={`/forum/thread/${thread.id}?post=${id}`} title={titleOf(thread)}>
          <Excerpt text={plainText(text)} search={search} />
          <Meta>
            <bdi>{author.handle}</bdi>
            <bdi>{thread.category.title}</bdi>
            <Time iso={createdAt} />
          </Meta>
        </LinkItem>
      ))}
    </List>
  )
}

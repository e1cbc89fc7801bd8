/** The item itself, as a curator needs to see it. */
import { ExternalLink } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { Byline } from '#client/byline.tsx'
import { Markdown } from '#client/markdown/markdown.tsx'
import { deskPath } from '#client/reports/reporting.tsx'
import { titleOf } from '#client/title.ts'
import { formatViews, VideoCard } from '#client/videos/video-card.tsx'
import { markPatterns } from '#protocol/curation.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Card, Meta, Muted, Row, Stack } from '#ui/layout.tsx'
import { Picture } from '#ui/picture.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import type { Case, FullCase } from '../../desk-queries.ts'
import type { Borrowed } from '../../items.ts'
import styles from './case.module.css'

/** Where everyone else sees it. */
export function pagePathOf({ kind, subjectId, comment, post }: Case): string {
  if (comment) return `/video/${comment.video.id}?${new URLSearchParams({ comment: subjectId })}`
  return post ? `/forum/thread/${post.thread.id}?post=${subjectId}` : `/${kind.toLowerCase()}/${subjectId}`
}

const marked = (text: string, { watchedPatterns }: Case): ReactNode =>
  watchedPatterns.length
    ? markPatterns(text, watchedPatterns).map((piece, position) =>
        piece.isMatch ? <mark key={position}>{piece.text}</mark> : piece.text,
      )
    : text

function Heading({ found, children }: { found: Case; children: ReactNode }): ReactNode {
  return (
    <h3 className={styles.title} dir="auto">
      <Link to={pagePathOf(found)} target="_blank">
        {children} <ExternalLink size={15} />
      </Link>
    </h3>
  )
}

function Words({ found, text }: { found: Case; text: string | null }): ReactNode {
  return (
    text && (
      <p className={styles.words} dir="auto" tabIndex={0}>
        {marked(text, found)}
      </p>
    )
  )
}

export function CaseContent({ found, player }: { found: FullCase; player: Borrowed['player'] }): ReactNode {
  const { video, channel, comment, post } = found
  if (video)
    return (
      <Stack gap={2}>
        {player(video.id)}
        <Heading found={found}>{marked(titleOf(video), found)}</Heading>
        <Meta>
          <Link to={deskPath({ kind: 'Channel', id: video.channel.id })} className={styles.link}>
            <bdi>{titleOf(video.channel)}</bdi>
          </Link>
          <span>{formatViews(video.viewsNum)}</span>
          <Time iso={video.createdAt} />
          {!video.isPublic && <span>{t`Unlisted`}</span>}
        </Meta>
        <Words found={found} text={video.description} />
      </Stack>
    )
  if (channel)
    return (
      <Stack gap={3}>
        <Picture sources={urlsOf(channel.coverPhoto)} className={styles.cover} />
        <Row>
          <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={56} />
          <div>
            <Heading found={found}>{marked(titleOf(channel), found)}</Heading>
            <Meta>
              <span>{plural(channel.followsNum, '# follower', '# followers')}</span>
              <Time iso={channel.createdAt} />
            </Meta>
          </div>
        </Row>
        <Words found={found} text={channel.description} />
        {channel.videos.map((each) => (
          <Row key={each.id}>
            <VideoCard video={each} layout="row" showsChannel={false} />
          </Row>
        ))}
      </Stack>
    )
  const written = comment ?? post
  const parent = comment?.parentComment
  return (
    written && (
      <Stack gap={3}>
        <Heading found={found}>
          {comment ? t`A comment on “${titleOf(comment.video)}”` : t`A post in “${titleOf(post!.thread)}”`}
        </Heading>
        {parent && <Muted>{t`In reply to ${parent.author.handle}: ${parent.text}`}</Muted>}
        <Card>
          <Stack gap={3}>
            <Byline handle={written.author.handle} at={written.createdAt} />
            {comment ? <Words found={found} text={comment.text} /> : <Markdown>{written.text}</Markdown>}
          </Stack>
        </Card>
      </Stack>
    )
  )
}

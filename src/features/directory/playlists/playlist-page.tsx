import { History, ListVideo, Play } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { memberPath } from '#client/byline.tsx'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import { titleOf } from '#client/title.ts'
import { PLAYLIST, PLAYLIST_CLASS } from '#protocol/directory/playlist.ts'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { formatAge, formatClock } from '#ui/format.ts'
import { Meta, PlainText, Row, Stack } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { OnGateway } from '../parts/on-gateway.tsx'
import { UnlistedNotice } from '../parts/unlisted-notice.tsx'
import { entityPath } from '../paths.ts'
import type { Player } from '../player.ts'
import { formatVideos } from './playlist-grid.tsx'
import styles from './playlists.module.css'
import { PlaylistDetails, type Playlist } from './queries.ts'
import { Queue } from './queue.tsx'
import { SaveButton } from './save-button.tsx'
import { useRun, type Run } from './use-run.ts'
import { entriesOf, itemsIn } from './videos.ts'

const OwnerTools = lazy(() => import('./owner-tools.tsx'))

function Header({ playlist, run, ownerId }: { playlist: Playlist; run: Run; ownerId: string | undefined }): ReactNode {
  const [{ controllerMember: owner }, [description]] = [playlist, itemsIn(playlist, PLAYLIST.description)]
  const [first, isCurator] = [run.order[0], useRole('contentWorkingGroup') !== undefined]
  const seconds = run.order.reduce((sum, { duration }) => sum + (duration ?? 0), 0)
  return (
    <Stack gap={2}>
      <Row justify="space-between">
        <Stack gap={1}>
          <h1 dir="auto">{titleOf(playlist)}</h1>
          <Meta>
            {owner && (
              <Link to={memberPath(owner.handle)}>
                <bdi>{owner.handle}</bdi>
              </Link>
            )}
            <span>{formatVideos(run.order.length)}</span>
            {seconds > 0 && <span>{formatClock(seconds)}</span>}
            <span>{t`Updated ${formatAge(new Date(playlist.updatedAt))}`}</span>
            {!playlist.isPublished && <span>{t`By link only`}</span>}
          </Meta>
        </Stack>
        <Row gap={2}>
          {first && <Button variant="primary" icon={Play} onClick={() => run.play(first)}>{t`Play all`}</Button>}
          <Suspense>{ownerId && <OwnerTools playlist={playlist} memberId={ownerId} />}</Suspense>
          {isCurator && (
            <ButtonLink to={entityPath(playlist.id)} icon={History}>{t`History and moderation`}</ButtonLink>
          )}
        </Row>
      </Row>
      {description && <PlainText>{description}</PlainText>}
    </Stack>
  )
}

function Stage({ playlist, Player }: { playlist: Playlist; Player: Player }): ReactNode {
  const [member, entries] = [useMember(), entriesOf(playlist)]
  const run = useRun(entries.flatMap(({ video }) => video ?? []))
  const { current } = run
  const ownerId = member?.id === playlist.controllerMember?.id && !playlist.isFrozen ? member?.id : undefined
  return (
    <Page title={titleOf(playlist)} ownHeading width="full">
      {playlist.isHidden && <UnlistedNotice id={playlist.id} />}
      {playlist.isFrozen && member && (
        <Notice>{t`A curator has frozen this playlist, so its owner cannot change it.`}</Notice>
      )}
      <Header playlist={playlist} run={run} ownerId={ownerId} />
      <div className={styles.stage}>
        {current ? (
          <Stack gap={3}>
            <Player key={run.turn} id={current.id} autoPlay={run.isStarted} onNext={run.playNext} />
            <Row justify="space-between">
              <div>
                <h2 dir="auto">
                  <Link to={`/video/${current.id}`}>{titleOf(current)}</Link>
                </h2>
                <Meta>
                  <Link to={`/channel/${current.channel.id}`}>
                    <bdi>{titleOf(current.channel)}</bdi>
                  </Link>
                </Meta>
              </div>
              <SaveButton videoId={current.id} />
            </Row>
          </Stack>
        ) : (
          <Empty icon={ListVideo} title={t`Nothing to play yet`}>
            {ownerId ? t`Press Save under any video to add it here.` : t`Come back when its owner has added videos.`}
          </Empty>
        )}
        {entries.length > 0 && <Queue id={playlist.id} entries={entries} run={run} isOwn={ownerId !== undefined} />}
      </div>
    </Page>
  )
}

export function PlaylistPage({ Player }: { Player: Player }): ReactNode {
  const { id = '' } = useParams()
  return (
    <OnGateway>
      <Query query={PlaylistDetails} variables={{ id }} skeleton={<Skeleton shape="screen" count={1} />}>
        {({ playlist }) =>
          playlist?.class.name === PLAYLIST_CLASS ? (
            <Stage key={id} playlist={playlist} Player={Player} />
          ) : (
            <NotFound
              title={t`This playlist is not available`}
              back={{ to: '/playlists', label: t`See other playlists` }}
            >
              {t`It may have been deleted, or unlisted by a curator.`}
            </NotFound>
          )
        }
      </Query>
    </OnGateway>
  )
}

import { ListVideo } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { memberPath } from '#client/byline.tsx'
import { Endless } from '#client/graphql/endless.tsx'
import type { ResultOf, VariablesOf } from '#client/graphql/graphql.ts'
import { titleOf } from '#client/title.ts'
import { Empty } from '#ui/empty.tsx'
import { Meta, Stack } from '#ui/layout.tsx'
import { MediaCard, MediaGrid } from '#ui/media-card.tsx'
import { Badge } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { playlistPath } from '../paths.ts'
import { Playlists } from './queries.ts'

export const PUBLIC = { isPublished_eq: true, isHidden_eq: false }

export const formatVideos = (count: number): string => plural(count, '# video', '# videos')

function PlaylistCard({ playlist }: { playlist: ResultOf<typeof Playlists>['playlists'][number] }): ReactNode {
  const {
    controllerMember: owner,
    values: [{ items = [], videos = [] } = {}],
  } = playlist
  return (
    <MediaCard
      to={playlistPath(playlist.id)}
      title={titleOf(playlist)}
      pictures={urlsOf(videos.find(({ isExplicit }) => !isExplicit)?.thumbnailPhoto)}
      seconds={null}
      corner={formatVideos(items.length)}
    >
      <Meta>
        {owner && (
          <Link to={memberPath(owner.handle)}>
            <bdi>{owner.handle}</bdi>
          </Link>
        )}
        <Time iso={playlist.updatedAt} />
      </Meta>
      {playlist.isHidden ? (
        <Badge tone="warning">{t`Unlisted by a curator`}</Badge>
      ) : (
        !playlist.isPublished && <Badge>{t`By link only`}</Badge>
      )}
    </MediaCard>
  )
}

export function PlaylistGrid({ advice, ...variables }: VariablesOf<typeof Playlists> & { advice: string }): ReactNode {
  return (
    <Stack gap={5}>
      <Endless
        query={Playlists}
        variables={variables}
        size={12}
        items={({ playlists }) => playlists}
        more={t`Show more playlists`}
        skeleton={<Skeleton shape="tiles" count={4} />}
        empty={
          <Empty icon={ListVideo} title={t`No playlists yet`}>
            {advice}
          </Empty>
        }
      >
        {(playlists) => (
          <MediaGrid>
            {playlists.map((playlist) => (
              <PlaylistCard key={playlist.id} playlist={playlist} />
            ))}
          </MediaGrid>
        )}
      </Endless>
    </Stack>
  )
}

/** Anyone can name any channel in their playlist, so only those of its owner count. */
export function ChannelPlaylists({ channelId, ownerId }: { channelId: string; ownerId: string }): ReactNode {
  return (
    <>
      <h2 className="visually-hidden">{t`Playlists`}</h2>
      <PlaylistGrid
        where={{ ...PUBLIC, controllerMember: { id_eq: ownerId } }}
        filters={[{ property: 'Channel', id_eq: channelId }]}
        advice={t`The playlists that this channel makes will show here.`}
      />
    </>
  )
}

import { CircleCheck, Clapperboard } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { HiddenNotice } from '#client/hidden-notice.tsx'
import { titleOf } from '#client/title.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Notice } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { useMyDrafts } from '../drafts.ts'
import { filesOfChannel } from '../files.ts'
import { UnfinishedFiles } from '../parts/file-status.tsx'
import { StudioPage } from '../parts/studio-page.tsx'
import { VideoRows } from '../parts/video-row.tsx'
import type { Channels } from '../parts/with-channels.tsx'
import { MyVideos } from '../queries.ts'

type Filter = NonNullable<VariablesOf<typeof MyVideos>['where']>

const UNACCEPTED = { isAccepted_eq: false }

const FILTERS = new Map<string | null, Filter>([
  ['public', { isPublic_eq: true }],
  ['unlisted', { OR: [{ isPublic_eq: false }, { isPublic_isNull: true }] }],
  [
    'unfinished',
    { OR: [{ media: UNACCEPTED }, { thumbnailPhoto: UNACCEPTED }, { subtitles_some: { asset: UNACCEPTED } }] },
  ],
])

function NoVideos({ show }: { show: string | null }): ReactNode {
  if (show === 'unfinished')
    return (
      <Empty icon={CircleCheck} title={t`Nothing is unfinished`}>{t`The files of all your videos are stored.`}</Empty>
    )
  return (
    <Empty icon={Clapperboard} title={FILTERS.has(show) ? t`No such videos` : t`No videos yet`}>
      {t`Upload one, and it shows here.`}
    </Empty>
  )
}

function Videos({ channels }: { channels: Channels }): ReactNode {
  const [paging, [params], drafts] = [usePaging(20), useSearchParams(), useMyDrafts()]
  const [show, chosen] = [params.get('show'), channels.find(({ id }) => id === params.get('channel'))]
  const inChannels = { channel: { id_in: (chosen ? [chosen] : channels).map(({ id }) => id) } }
  const shows = [
    { value: '', label: t`All` },
    { value: 'public', label: t`Public` },
    { value: 'unlisted', label: t`Unlisted` },
    { value: 'unfinished', label: t`Unfinished` },
  ]
  return (
    <>
      <h2 className="visually-hidden">{t`Your videos`}</h2>
      {drafts.length > 0 && (
        <Notice action={<ButtonLink to="/studio/upload">{t`Continue`}</ButtonLink>}>
          {plural(drafts.length, 'You have # draft in this browser.', 'You have # drafts in this browser.')}
        </Notice>
      )}
      {channels
        .filter(({ isCensored }) => isCensored)
        .map((channel) => (
          <HiddenNotice
            key={channel.id}
            kind="Channel"
            id={channel.id}
            name={titleOf(channel)}
            isOwn={channel.isOwner}
          />
        ))}
      <UnfinishedFiles files={channels.flatMap(filesOfChannel)} />
      {channels.length > 1 && (
        <Chips
          label={t`Channel`}
          param="channel"
          keep="show"
          options={[
            { value: '', label: t`All channels` },
            ...channels.map((channel) => ({ value: channel.id, label: titleOf(channel) })),
          ]}
        />
      )}
      <Chips label={t`Show`} param="show" keep="channel" options={shows} />
      <Query
        query={MyVideos}
        variables={{
          where: { AND: [inChannels, FILTERS.get(show) ?? {}] },
          orderBy: ['createdAt_DESC'],
          ...paging.variables,
        }}
      >
        {({ videos }) => (
          <Paged paging={paging} items={videos} empty={<NoVideos show={show} />}>
            {(page) => <VideoRows videos={page} channels={channels} />}
          </Paged>
        )}
      </Query>
    </>
  )
}

export default function VideosPage(): ReactNode {
  return <StudioPage>{(channels) => <Videos channels={channels} />}</StudioPage>
}

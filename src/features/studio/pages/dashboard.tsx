import { ChartColumn } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { config } from '#client/config.ts'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { ButtonLink } from '#ui/button.tsx'
import { ChipLinks, Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Card, Facts, Section } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Notice } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { locale, t } from '#ui/text.ts'
import { StudioPage } from '../parts/studio-page.tsx'
import { Tips } from '../parts/tips.tsx'
import { VideoTile } from '../parts/video-row.tsx'
import { ViewsChart } from '../parts/views-chart.tsx'
import type { Channels } from '../parts/with-channels.tsx'
import { MyVideos, VideoCount, VideoToEdit } from '../queries.ts'

const [PERIODS, USUAL_PERIOD] = [[7, 30, 90], 30]

/** The present address with some parameters changed. An empty one is left out. */
function useLinkWith(): (changed: Record<string, string>) => string {
  const [params] = useSearchParams()
  return (changed) =>
    `?${new URLSearchParams(Object.entries({ ...Object.fromEntries(params), ...changed }).filter(([, value]) => value))}`
}

function Views({ channelId }: { channelId: string }): ReactNode {
  const [[params], linkWith] = [useSearchParams(), useLinkWith()]
  const days = PERIODS.find((period) => String(period) === params.get('days')) ?? USUAL_PERIOD
  const videoId = params.get('video') ?? undefined
  const periods = PERIODS.map((period) => ({
    to: linkWith({ days: String(period) }),
    label: t`${period} days`,
    isCurrent: period === days,
  }))
  return (
    <Card>
      <Section title={t`Views over time`} action={<ChipLinks label={t`Period`} links={periods} />}>
        {videoId && (
          <Query query={VideoToEdit} variables={{ id: videoId }} skeleton={<Skeleton count={1} />}>
            {({ videoById: video }) => (
              <Notice action={<ButtonLink to={linkWith({ video: '' })}>{t`Show the whole channel`}</ButtonLink>}>
                {t`Only “${titleOf(video ?? { title: null })}”`}
              </Notice>
            )}
          </Query>
        )}
        <ViewsChart channelId={channelId} videoId={videoId} days={days} />
      </Section>
    </Card>
  )
}

function Dashboard({ channels }: { channels: Channels }): ReactNode {
  const [[params], linkWith, paging] = [useSearchParams(), useLinkWith(), usePaging(10)]
  const channel = channels.find(({ id }) => id === params.get('channel')) ?? channels[0]
  const where = { channel: { id_eq: channel.id } }
  const totals = (videos: number): [string, number][] => [
    [t`Views`, channel.videoViewsNum],
    [t`Followers`, channel.followsNum],
    [t`Videos`, videos],
  ]
  return (
    <>
      {channels.length > 1 && (
        <Chips
          label={t`Channel`}
          param="channel"
          keep="days"
          options={channels.map((one, position) => ({ value: position ? one.id : '', label: titleOf(one) }))}
        />
      )}
      <Query query={VideoCount} variables={{ where }} skeleton={<Skeleton count={1} />}>
        {({ videosConnection: { totalCount } }) => (
          <Card>
            <Facts facts={totals(totalCount).map(([name, count]) => [name, count.toLocaleString(locale)])} />
          </Card>
        )}
      </Query>
      {channel.isOwner && <Tips key={channel.id} id={channel.id} rewardAccount={channel.rewardAccount} />}
      {config.gatewayFeatures && <Views channelId={channel.id} />}
      <Section title={t`Most viewed`}>
        <Query
          query={MyVideos}
          variables={{ where, orderBy: ['viewsNum_DESC', 'createdAt_DESC'], ...paging.variables }}
        >
          {({ videos }) => (
            <Paged
              paging={paging}
              items={videos}
              empty={
                <Empty icon={ChartColumn} title={t`No videos yet`}>{t`Upload one, and its views show here.`}</Empty>
              }
            >
              {(page) => (
                <List>
                  {page.map((video) => (
                    <ListItem key={video.id}>
                      <VideoTile
                        video={video}
                        to={config.gatewayFeatures ? linkWith({ video: video.id }) : undefined}
                      />
                    </ListItem>
                  ))}
                </List>
              )}
            </Paged>
          )}
        </Query>
      </Section>
    </>
  )
}

export default function DashboardPage(): ReactNode {
  return <StudioPage>{(channels) => <Dashboard channels={channels} />}</StudioPage>
}

import { Clapperboard, Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { urlsOf } from '#client/assets.ts'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Muted, Section } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Page } from '#ui/page.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { VideoRow } from '../parts/video-row.tsx'
import { WithChannels } from '../parts/with-channels.tsx'
import { MyVideos } from '../queries.ts'

function Videos({ memberId }: { memberId: string }): ReactNode {
  const paging = usePaging(20)
  return (
    <Section
      title={t`Your videos`}
      action={<ButtonLink to="/studio/upload" variant="primary" icon={Upload}>{t`Upload a video`}</ButtonLink>}
    >
      <Query
        query={MyVideos}
        variables={{ where: { channel: { ownerMember: { id_eq: memberId } } }, ...paging.variables }}
      >
        {({ videos }) => (
          <Paged
            paging={paging}
            items={videos}
            empty={
              <Empty
                icon={Clapperboard}
                title={t`No videos yet`}
              >{t`Upload your first, and it shows here and on the home page.`}</Empty>
            }
          >
            {(page) => (
              <List>
                {page.map((video) => (
                  <VideoRow key={video.id} video={video} />
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </Section>
  )
}

export default function StudioPage(): ReactNode {
  return (
    <Page title={t`Studio`} intro={t`Your channel, and what you have published.`}>
      <WithChannels>
        {({ channels }, member) => (
          <>
            <h2 className="visually-hidden">{t`Your channels`}</h2>
            <List>
              {channels.map((channel) => (
                <LinkItem
                  key={channel.id}
                  to={`/channel/${channel.id}`}
                  title={titleOf(channel)}
                  leading={<Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={44} />}
                >
                  <Muted>{t`See it as viewers do`}</Muted>
                </LinkItem>
              ))}
            </List>
            <Videos memberId={member.id} />
          </>
        )}
      </WithChannels>
    </Page>
  )
}

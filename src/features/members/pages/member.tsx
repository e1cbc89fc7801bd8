import { Tv } from 'lucide-react'
import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Empty } from '#ui/empty.tsx'
import { formatAge } from '#ui/format.ts'
import { Muted, Section } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { ProfileHeader } from '#ui/profile-header.tsx'
import { t } from '#ui/text.ts'
import { Profile } from '../queries.ts'

function Member({
  member: { handle, metadata, createdAt, channels },
}: {
  member: ResultOf<typeof Profile>['memberships'][number]
}): ReactNode {
  const name = metadata?.name ?? handle
  return (
    <Page title={name} ownHeading>
      <ProfileHeader name={name} about={metadata?.about} avatar={<Avatar name={handle} size={80} />}>
        <bdi>{`@${handle}`}</bdi>
        <span>{t`Joined ${formatAge(new Date(createdAt))}`}</span>
      </ProfileHeader>
      {channels.length ? (
        <Section title={t`Channels`}>
          <List>
            {channels.map((channel) => (
              <LinkItem
                key={channel.id}
                to={`/channel/${channel.id}`}
                title={titleOf(channel)}
                leading={<Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={44} />}
              >
                <Muted>{channel.description?.split('\n')[0]}</Muted>
              </LinkItem>
            ))}
          </List>
        </Section>
      ) : (
        <Empty icon={Tv} title={t`No channels`}>{t`Channels that this member creates in the studio show here.`}</Empty>
      )}
    </Page>
  )
}

export default function MemberPage(): ReactNode {
  const { handle } = useParams()
  return (
    <Query query={Profile} variables={{ where: { handle_eq: handle } }}>
      {({ memberships: [member] }) =>
        member ? <Member member={member} /> : <NotFound title={t`There is no such member`} />
      }
    </Query>
  )
}

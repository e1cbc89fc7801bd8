import { Pencil, Send } from 'lucide-react'
import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { Query } from '#client/graphql/query.tsx'
import { usePicture } from '#client/pictures/use-picture.ts'
import { useMember } from '#client/session.ts'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { formatAge } from '#ui/format.ts'
import { Muted, Row, Section } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { ProfileHeader } from '#ui/profile-header.tsx'
import { t } from '#ui/text.ts'
import { MemberPosts } from '../parts/member-posts.tsx'
import { MemberRoles } from '../parts/member-roles.tsx'
import { avatarOf, excerptOf, type MemberProfile } from '../profile.ts'
import { Profile } from '../queries.ts'

function Channels({ channels }: Pick<MemberProfile, 'channels'>): ReactNode {
  if (!channels.length) return <Muted>{t`Channels that this member creates in the studio show here.`}</Muted>
  return (
    <List>
      {channels.map((channel) => (
        <LinkItem
          key={channel.id}
          to={`/channel/${channel.id}`}
          title={titleOf(channel)}
          leading={<Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={44} />}
        >
          <Muted>{excerptOf(channel.description ?? '')}</Muted>
        </LinkItem>
      ))}
    </List>
  )
}

function Member({ profile }: { profile: MemberProfile }): ReactNode {
  const { id, handle, metadata, createdAt, channels } = profile
  const [viewer, picture] = [useMember(), usePicture(avatarOf(profile))]
  const name = metadata?.name?.trim() || handle
  return (
    <Page title={name} ownHeading>
      <ProfileHeader name={name} about={metadata?.about} avatar={<Avatar name={handle} sources={picture} size={80} />}>
        <bdi>{`@${handle}`}</bdi>
        <span>{t`Joined ${formatAge(new Date(createdAt))}`}</span>
      </ProfileHeader>
      {viewer && (
        <Row>
          {viewer.id === id ? (
            <ButtonLink to="/settings" icon={Pencil}>{t`Edit profile`}</ButtonLink>
          ) : (
            <ButtonLink
              to={`/settings/money?${new URLSearchParams({ to: `@${handle}` })}`}
              icon={Send}
            >{t`Send JOY`}</ButtonLink>
          )}
        </Row>
      )}
      <Section title={t`Channels`}>
        <Channels channels={channels} />
      </Section>
      <MemberRoles memberId={id} />
      <MemberPosts memberId={id} />
    </Page>
  )
}

export default function MemberPage(): ReactNode {
  const { handle } = useParams()
  return (
    <Query query={Profile} variables={{ where: { handle_eq: handle } }}>
      {({ memberships: [profile] }) =>
        profile ? <Member profile={profile} /> : <NotFound title={t`There is no such member`} />
      }
    </Query>
  )
}

import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { isPictureChannel } from '#client/pictures/picture-channel.ts'
import type { Member } from '#client/session.ts'
import { Card, Muted, Section } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import type { StudioChannel } from '../permissions.ts'
import type { PublishedChannel } from '../plans.ts'
import { Collaborators, MyChannels } from '../queries.ts'
import { ChannelForm } from './channel-form.tsx'

export type Channels = [StudioChannel, ...StudioChannel[]]

type Children = (channels: Channels, member: Member) => ReactNode

function FirstChannel(): ReactNode {
  return (
    <Card>
      <Section title={t`First, create your channel`}>
        <Muted>{t`Your videos live in a channel. You can change all of this later.`}</Muted>
        <ChannelForm />
      </Section>
    </Card>
  )
}

function ChannelsOf({ member, children }: { member: Member; children: Children }): ReactNode {
  // Another service may answer this. If it is down, members still have their own channels.
  const { data, error } = useQuery(Collaborators, {
    variables: { where: { member: { id_eq: member.id } } },
    fetchPolicy: 'cache-and-network',
  })
  if (!data && !error) return <Skeleton />
  const granted = new Map(data?.collaborators.map(({ channel, permissions }) => [channel.id, permissions]))

  function withRights(channel: PublishedChannel): StudioChannel {
    const isOwner = channel.ownerMember?.id === member.id
    return {
      ...channel,
      isOwner,
      can: (...needed) => isOwner || needed.every((one) => granted.get(channel.id)?.includes(one)),
    }
  }

  return (
    <Query
      query={MyChannels}
      variables={{ where: { OR: [{ ownerMember: { id_eq: member.id } }, { id_in: [...granted.keys()] }] } }}
    >
      {({ channels }) => {
        const usable = channels.filter((channel) => !isPictureChannel(channel)).map(withRights)
        const [first, ...others] = usable.sort((a, b) => Number(b.isOwner) - Number(a.isOwner))
        return first ? children([first, ...others], member) : <FirstChannel />
      }}
    </Query>
  )
}

/** The studio needs a member with a channel, their own or one that they help with. This sees to both. */
export function WithChannels({ children }: { children: Children }): ReactNode {
  return (
    <MembersOnly invitation={t`Sign in to publish videos.`}>
      {(member) => (
        <ChannelsOf key={member.id} member={member}>
          {children}
        </ChannelsOf>
      )}
    </MembersOnly>
  )
}

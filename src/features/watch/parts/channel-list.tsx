import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Muted } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { Channels } from '../queries.ts'
import styles from './channel-list.module.css'
import { FollowButton, formatFollowers } from './follow-button.tsx'

/** A row of channels, the most followed first. */
export function ChannelList(variables: VariablesOf<typeof Channels>): ReactNode {
  return (
    <Query query={Channels} variables={variables} skeleton={<Skeleton count={2} />}>
      {({ channels }) => (
        <ul className={styles.channels}>
          {channels.map((channel) => (
            <li key={channel.id}>
              <Link to={`/channel/${channel.id}`}>
                <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={56} />
                <strong dir="auto">{titleOf(channel)}</strong>
              </Link>
              <Muted>{formatFollowers(channel.followsNum)}</Muted>
              <FollowButton channelId={channel.id} />
            </li>
          ))}
        </ul>
      )}
    </Query>
  )
}

import { skipToken, useQuery } from '@apollo/client/react'
import { useMember } from '#client/session.ts'
import { Follows } from './queries.ts'

/** The ids of the channels that the signed-in member follows. None for a visitor, or until they are known. */
export function useFollows(): string[] {
  const member = useMember()
  const { data } = useQuery(Follows, member ? { fetchPolicy: 'cache-and-network' } : skipToken)
  return (member && data?.accountData.followedChannels.map(({ channelId }) => channelId)) ?? []
}

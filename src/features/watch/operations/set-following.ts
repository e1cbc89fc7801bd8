import { apollo } from '#client/graphql/apollo.ts'
import { withSession } from '#client/with-session.ts'
import { Follow, Follows, Unfollow } from '../queries.ts'

export async function setFollowing(channelId: string, isFollowing: boolean): Promise<void> {
  const { data } = await withSession(() =>
    apollo.mutate({ mutation: isFollowing ? Follow : Unfollow, variables: { channelId } }),
  )
  await apollo.query({ query: Follows, fetchPolicy: 'network-only' })
  const id = apollo.cache.identify({ __typename: 'Channel', id: channelId })
  apollo.cache.modify({ id, fields: { followsNum: () => data!.result.follows } })
}

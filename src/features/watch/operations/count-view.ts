import { CombinedGraphQLErrors } from '@apollo/client'
import { apollo } from '#client/graphql/apollo.ts'
import { useSession } from '#client/session.ts'
import { AddView } from '../queries.ts'

async function send(videoId: string): Promise<void> {
  const { data } = await apollo.mutate({ mutation: AddView, variables: { videoId }, context: { withSession: true } })
  const id = apollo.cache.identify({ __typename: 'Video', id: videoId })
  apollo.cache.modify({ id, fields: { viewsNum: () => data!.addVideoView.viewsNum } })
}

/** Views are counted by session, so a visitor gets an anonymous one with their first. */
export async function countView(videoId: string): Promise<void> {
  try {
    await send(videoId)
  } catch (error) {
    const needsSession = CombinedGraphQLErrors.is(error) && error.message.startsWith('Unauthorized')
    if (!needsSession || useSession.getState().member) throw error
    await (await import('#client/auth-api.ts')).authApi().visit()
    await send(videoId)
  }
}

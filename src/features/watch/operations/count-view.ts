import { apollo } from '#client/graphql/apollo.ts'
import { withVisit } from '#client/with-visit.ts'
import { AddView } from '../queries.ts'

async function send(videoId: string): Promise<void> {
  const { data } = await apollo.mutate({ mutation: AddView, variables: { videoId }, context: { withSession: true } })
  const id = apollo.cache.identify({ __typename: 'Video', id: videoId })
  apollo.cache.modify({ id, fields: { viewsNum: () => data!.addVideoView.viewsNum } })
}

/** Views are counted by session, so a visitor gets an anonymous one with their first. */
export const countView = (videoId: string): Promise<void> => withVisit(() => send(videoId))

import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { sendPending } from '#client/transactions/pending.ts'
import { rateVideo, type Rating } from '../operations/rate-video.ts'
import { OwnRating, type FullVideo } from '../queries.ts'
import { useToggles } from '../use-toggles.ts'
import { RatingButtons } from './rating-buttons.tsx'

export default function MemberRating({ video, memberId }: { video: FullVideo; memberId: string }): ReactNode {
  const { data } = useQuery(OwnRating, {
    variables: { where: { video: { id_eq: video.id }, member: { id_eq: memberId } } },
    fetchPolicy: 'cache-and-network',
  })
  const was = data?.videoReactions[0]?.reaction ?? null
  const latest = useToggles(rateVideo, video.id).at(-1)
  const is = latest ? latest.outcome : was
  const rate = (rating: Rating): void =>
    sendPending(rateVideo, video.id, { videoId: video.id, rating, outcome: rating === is ? null : rating })
  // Until the member's rating is known, a click could as well take it back.
  return <RatingButtons video={video} was={was} is={is} onRate={data && rate} />
}

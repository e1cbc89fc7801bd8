import { LISTED } from '#client/videos/queries.ts'
import type { Video } from '#client/videos/video-card.tsx'
import type { ResultOf, VariablesOf } from '#client/graphql/graphql.ts'
import type { FullVideo, RelatedVideos } from './queries.ts'

const COUNT = 12

export function relatedTo({ id, channel, category, language }: FullVideo): VariablesOf<typeof RelatedVideos> {
  const others = { ...LISTED, id_not_eq: id }
  const akin = category ? { category: { id_eq: category.id } } : language ? { language_eq: language } : {}
  return {
    sameChannel: { AND: [others, { channel: { id_eq: channel.id } }] },
    sameCategory: { AND: [others, akin, { channel: { id_not_eq: channel.id } }] },
    others,
  }
}

/** The channel's videos and the category's take turns, and new ones fill the rest. */
export function mixRelated({ sameChannel, sameCategory, others }: ResultOf<typeof RelatedVideos>): Video[] {
  const inTurns = Array.from({ length: COUNT }, (_, i) => [sameChannel[i] ?? [], sameCategory[i] ?? []]).flat(2)
  return [...new Map([...inTurns, ...others].map((video) => [video.id, video])).values()].slice(0, COUNT)
}

/** Opened in this tab. Without it, two videos that head each other's lists would play in turns for ever. */
export const opened = new Set<string>()

export const nextAmong = (related: Video[]): Video | undefined =>
  related.find(({ id, isExplicit }) => !isExplicit && !opened.has(id))

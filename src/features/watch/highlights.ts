import { apollo } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { LISTED } from '#client/videos/queries.ts'
import { t } from '#ui/text.ts'
import { picturesOf, type Feature } from './parts/hero.tsx'
import { SHELF_SIZE } from './parts/shelf.tsx'
import { Highlights } from './queries.ts'

const POPULAR_DAYS = 30

export const HIGHLIGHTED = { where: LISTED, days: POPULAR_DAYS, count: SHELF_SIZE + 1 }

/** The gateway's choice, or else the most watched video. Nothing explicit is shown this large. */
export function featureOf({ hero, popular }: ResultOf<typeof Highlights>): Feature | undefined {
  const candidates: Feature[] = [
    ...(hero?.video.isPublic && !hero.video.isCensored
      ? [{ video: hero.video, label: t`Featured`, title: hero.heroTitle, poster: hero.heroPosterUrl }]
      : []),
    ...popular.edges.map(({ node }) => ({ video: node, label: t`Popular now` })),
  ]
  return candidates.find(({ video }) => !video.isExplicit)
}

/** The home page's largest picture waits for an answer, and a slow phone can wait for both while it renders. */
export async function prefetchFeature(): Promise<void> {
  // A failure leaves the asking to the page.
  const answer = await apollo.query({ query: Highlights, variables: HIGHLIGHTED }).catch(() => null)
  const feature = answer?.data && featureOf(answer.data)
  const [src] = feature ? picturesOf(feature) : []
  if (src) Object.assign(new Image(), { fetchPriority: 'high', src })
}

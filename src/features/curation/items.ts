/** What deciding on something needs to know of it, whatever its kind. */
import type { ReactNode } from 'react'
import { titleOf } from '#client/title.ts'
import type { Build } from '#client/transactions/run.ts'
import type { Video } from '#client/videos/video-card.tsx'
import { REPORTABLE, type Reportable } from '#protocol/curation.ts'
import { plainText } from '#protocol/plain-text.ts'
import type { Case } from './desk-queries.ts'

/** What the desk borrows from other features. */
export interface Borrowed {
  player: (videoId: string) => ReactNode
  /** How the viewer removes that post, if they may. */
  postRemoval: (post: NonNullable<Case['post']>) => ((reason: string) => Build) | null
}

export interface ItemRef {
  kind: Reportable
  id: string
}

export interface Item extends ItemRef {
  title: string
  /** The channel whose level says what a curator may do to it. A post has none. */
  channelId?: string
  isHidden: boolean
  isWaiting?: boolean
  hasAppeal?: boolean
  claimant?: Case['claimant']
  removal?: ReturnType<Borrowed['postRemoval']>
}

const EXCERPT = 200

export const keyOf = ({ kind, id }: ItemRef): string => `${kind}:${id}`

export function parseKey(key: string | null): ItemRef | null {
  const kind = REPORTABLE.find((each) => key?.startsWith(`${each}:`))
  return kind ? { kind, id: key!.slice(kind.length + 1) } : null
}

export const refsOf = (items: ItemRef[]): ItemRef[] => items.map(({ kind, id }) => ({ kind, id }))

export const videoItem = (video: Video): Item => ({
  kind: 'Video',
  id: video.id,
  title: titleOf(video),
  channelId: video.channel.id,
  isHidden: video.isCensored,
})

export function itemOf(found: Case, { postRemoval }: Borrowed): Item {
  const { kind, subjectId, video, channel, comment, post, waitingSince, hasAppeal, claimant } = found
  const written = comment?.text ?? (post && plainText(post.text))
  return {
    ...{ kind, id: subjectId, hasAppeal, claimant },
    title: titleOf(video ?? channel ?? { title: written?.slice(0, EXCERPT) ?? null }),
    channelId: (channel ?? (video ?? comment?.video)?.channel)?.id,
    isHidden: (video ?? channel)?.isCensored ?? comment?.isExcluded ?? false,
    isWaiting: waitingSince !== null,
    removal: post && postRemoval(post),
  }
}

/** For owners and curators, who alone can still see what is hidden. */
import { skipToken, useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { ButtonLink } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { config } from './config.ts'
import {
  ChannelHidingReason,
  ChannelsHiddenHere,
  VideoHidingReason,
  VideosHiddenHere,
} from './reports/hiding-queries.ts'

type Kind = 'Video' | 'Channel'

interface Props {
  kind: Kind
  id: string
  /** Of a channel, where the page is about something else. */
  name?: string
  isOwn?: boolean
}

export function HiddenNotice({ kind, id, name, isOwn }: Props): ReactNode {
  const fetchPolicy = 'cache-and-network'
  const [isVideo, number] = [kind === 'Video', Number(id)]
  const video = useQuery(
    VideoHidingReason,
    isVideo ? { variables: { where: { videoId_eq: number } }, fetchPolicy } : skipToken,
  )
  const channel = useQuery(
    ChannelHidingReason,
    isVideo ? skipToken : { variables: { where: { channelId_eq: number } }, fetchPolicy },
  )
  const reason = (isVideo ? video : channel).data?.events[0]?.rationale
  const what = name ? t`A curator has hidden the channel “${name}”, with its videos.` : t`Hidden by a curator.`
  return (
    <Notice
      tone="warning"
      action={isOwn && config.gatewayFeatures && <ButtonLink to="/studio/notices">{t`Read and appeal`}</ButtonLink>}
    >
      {reason ? t`${what} Their reason: ${reason}` : what}
    </Notice>
  )
}

/** Why this gateway's operator hides them. A whole list takes one request. */
export function useHiddenHere(kind: Kind, ids: string[]): (id: string) => string | null {
  const asked = config.gatewayFeatures && ids.length > 0
  const { data } = useQuery(
    kind === 'Video' ? VideosHiddenHere : ChannelsHiddenHere,
    asked ? { variables: { ids }, fetchPolicy: 'cache-and-network' } : skipToken,
  )
  return (wanted) => data?.items.find(({ id }) => id === wanted)?.hiddenReason ?? null
}

export function HiddenHereNotice({ reason }: { reason: string | null }): ReactNode {
  return reason && <Notice tone="warning">{t`The operator of this site has hidden it here. ${reason}`}</Notice>
}

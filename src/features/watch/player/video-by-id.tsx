import { VideoOff } from 'lucide-react'
import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { t } from '#ui/text.ts'
import { trackProgress } from '../history/track-progress.ts'
import { VideoDetails } from '../queries.ts'
import { Playback } from './playback.tsx'
import { Frame } from './player.tsx'
import { Screen } from './screen.tsx'

/** Stands in the place of an end screen. */
function GoOn({ onNext }: { onNext: () => void }): null {
  const next = useEffectEvent(onNext)
  useEffect(() => next(), [])
  return null
}

/** A player for another feature's page. It starts from the beginning, and at the end goes straight on to the next. */
export function VideoById({
  id,
  autoPlay = false,
  keepsHistory = true,
  onNext,
}: {
  id: string
  autoPlay?: boolean
  keepsHistory?: boolean
  onNext?: () => void
}): ReactNode {
  return (
    <Query query={VideoDetails} variables={{ id }} skeleton={<Frame />}>
      {({ video }) =>
        video ? (
          <Playback
            key={id}
            video={video}
            resumeAt={0}
            autoPlay={autoPlay}
            whilePlayable={keepsHistory ? trackProgress : undefined}
            onNext={onNext}
            endScreen={onNext && <GoOn onNext={onNext} />}
          />
        ) : (
          <Frame>
            <Screen icon={VideoOff} title={t`This video is not available`} />
          </Frame>
        )
      }
    </Query>
  )
}

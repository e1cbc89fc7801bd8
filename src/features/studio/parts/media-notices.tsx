import type { ReactNode } from 'react'
import { useStore } from 'zustand'
import { Notice } from '#ui/notice.tsx'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import type { Concern, MediaInfo } from '#workers/media/types.ts'
import type { ChosenMedia } from '../operations/read-media.ts'

function explainConcern(concern: Concern, { container, videoCodec = '', audioCodec = '' }: MediaInfo): string {
  switch (concern) {
    case 'EndsEarly':
      return t`This file ends sooner than it says it should. It may not have been copied in full.`
    case 'Container':
      return t`Safari and iPhones do not play ${container} files. MP4 and WebM play everywhere.`
    case 'VideoCodec':
      return t`The picture is ${videoCodec}, which many browsers cannot show: their viewers get sound alone, or nothing. H.264 and VP9 play everywhere.`
    case 'NewVideoCodec':
      return t`The picture is ${videoCodec}, which older iPhones and Macs cannot show. H.264 and VP9 play everywhere.`
    case 'ColourDepth':
      return t`The picture is ${videoCodec} with 10-bit or 4:2:2 colour, which many browsers and phones cannot show. Export it as 8-bit 4:2:0.`
    case 'AudioCodec':
      return t`The sound is ${audioCodec}, which many browsers cannot play. AAC and Opus play everywhere.`
  }
}

/** What to know about a chosen file before paying for it, and how far it has been read. */
export function MediaNotices({ media: { info, hashing } }: { media: ChosenMedia }): ReactNode {
  const { fraction, hash, error } = useStore(hashing)
  return (
    <>
      {info.concerns.map((concern) => (
        <Notice key={concern} tone="warning">
          {explainConcern(concern, info)}
        </Notice>
      ))}
      {!hash && !error && <Progress label={t`Reading the file…`} fraction={fraction} />}
    </>
  )
}

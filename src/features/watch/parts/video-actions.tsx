import { Coins, Pencil, Share2 } from 'lucide-react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { useSignInPath } from '#client/members-only.tsx'
import { ReportButton } from '#client/reports/reporting.tsx'
import { useMember } from '#client/session.ts'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { FullVideo } from '../queries.ts'
import { RatingButtons } from './rating-buttons.tsx'

const MemberRating = lazy(() => import('./member-rating.tsx'))
const ShareDialog = lazy(() => import('./share-dialog.tsx'))
const TipDialog = lazy(() => import('./tip-dialog.tsx'))

export function VideoActions({ video, children }: { video: FullVideo; children: ReactNode }): ReactNode {
  const [member, navigate, signInPath] = [useMember(), useNavigate(), useSignInPath()]
  const [sharedAt, setSharedAt] = useState<number | null>(null)
  const [isTipping, setTipping] = useState(false)
  const isOwn = member !== null && member.id === video.channel.ownerMember?.id
  const signIn = (): void => void navigate(signInPath)
  const share = (): void => setSharedAt(Math.floor(document.querySelector('video')?.currentTime ?? 0))
  return (
    <Row gap={2}>
      <Suspense fallback={<RatingButtons video={video} />}>
        {member ? <MemberRating video={video} memberId={member.id} /> : <RatingButtons video={video} onRate={signIn} />}
      </Suspense>
      <Button icon={Share2} onClick={share}>{t`Share`}</Button>
      {isOwn ? (
        <ButtonLink to={`/studio/video/${video.id}`} icon={Pencil}>{t`Edit video`}</ButtonLink>
      ) : (
        <Button icon={Coins} onClick={member ? () => setTipping(true) : signIn}>{t`Tip`}</Button>
      )}
      {children}
      {!isOwn && <ReportButton item={{ kind: 'Video', id: video.id }} />}
      <Suspense>
        {sharedAt !== null && <ShareDialog video={video} position={sharedAt} onClose={() => setSharedAt(null)} />}
        {isTipping && <TipDialog video={video} onClose={() => setTipping(false)} />}
      </Suspense>
    </Row>
  )
}

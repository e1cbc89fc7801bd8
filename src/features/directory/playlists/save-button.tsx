import { ListPlus } from 'lucide-react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { config } from '#client/config.ts'
import { useSignInPath } from '#client/members-only.tsx'
import { useMember } from '#client/session.ts'
import { Button } from '#ui/button.tsx'
import { t } from '#ui/text.ts'

const SaveDialog = lazy(() => import('./save-dialog.tsx'))

export function SaveButton({ videoId }: { videoId: string }): ReactNode {
  const [member, navigate, signInPath] = [useMember(), useNavigate(), useSignInPath()]
  const [isOpen, setOpen] = useState(false)
  if (!config.gatewayFeatures) return null
  return (
    <>
      <Button
        icon={ListPlus}
        aria-label={t`Save to a playlist`}
        onClick={() => (member ? setOpen(true) : void navigate(signInPath))}
      >{t`Save`}</Button>
      <Suspense>
        {member && isOpen && <SaveDialog videoId={videoId} memberId={member.id} onClose={() => setOpen(false)} />}
      </Suspense>
    </>
  )
}

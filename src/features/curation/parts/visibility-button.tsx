import type { ReactNode } from 'react'
import { DialogButton } from '#client/dialog-openers.tsx'
import type { Role } from '#client/roles.ts'
import type { Video } from '#client/videos/video-card.tsx'
import { videoItem } from '../items.ts'
import { actorFor } from '../offers.ts'
import { useStanding } from '../use-standing.ts'
import { BUTTONS } from '../words.ts'
import { DecisionDialog } from './decision-dialog.tsx'

/** Hides a video that is visible, and restores one that is hidden, if the curator's group may. */
export function VisibilityButton({ video, role }: { video: Video; role: Role }): ReactNode {
  const [item, action] = [videoItem(video), video.isCensored ? 'restore' : 'hide'] as const
  const { standing } = useStanding([item])
  if (!standing || !actorFor(action, item, role, standing)) return null
  return (
    <DialogButton icon={BUTTONS[action].icon} dialog={<DecisionDialog action={action} items={[item]} role={role} />}>
      {BUTTONS[action].label()}
    </DialogButton>
  )
}

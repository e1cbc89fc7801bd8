import { MessageSquare, MessageSquareOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { t } from '#ui/text.ts'
import { switchComments } from '../operations/switch-comments.ts'
import type { FullVideo } from '../queries.ts'

export default function CommentsSwitch({ video }: { video: FullVideo }): ReactNode {
  const isOn = video.isCommentSectionEnabled
  return (
    <ActionButton
      variant="quiet"
      icon={isOn ? MessageSquareOff : MessageSquare}
      action={(report) => switchComments(video, !isOn, report)}
    >
      {isOn ? t`Turn off comments` : t`Turn on comments`}
    </ActionButton>
  )
}

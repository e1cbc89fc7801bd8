import { Eye, EyeOff } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import type { Role } from '#client/roles.ts'
import { titleOf } from '#client/title.ts'
import type { Video } from '#client/videos/video-card.tsx'
import { Button } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { TextArea } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { reasonInput, setVisibility } from '../operations/set-visibility.ts'

/** Hides a video that is visible, and restores one that is hidden. Both take a reason. */
export function VisibilityButton({ video, role }: { video: Video; role: Role }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const hides = !video.isCensored
  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      trigger={<Button icon={hides ? EyeOff : Eye}>{hides ? t`Hide` : t`Restore`}</Button>}
      title={hides ? t`Hide “${titleOf(video)}”?` : t`Restore “${titleOf(video)}”?`}
      description={
        hides
          ? t`Visitors will no longer see it. Its owner and other curators still can, and it can be restored.`
          : t`Everyone will be able to see it again.`
      }
    >
      <Form
        schema={reasonInput}
        submitLabel={hides ? t`Hide video` : t`Restore video`}
        onSubmit={(input, report) => setVisibility(role, video, hides, input, report).then(() => setOpen(false))}
      >
        {(bind) => <TextArea {...bind('reason')} label={t`Reason`} rows={3} hint={t`The reason is public.`} />}
      </Form>
    </Dialog>
  )
}

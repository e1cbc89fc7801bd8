import { Share2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { titleOf } from '#client/title.ts'
import { Button } from '#ui/button.tsx'
import { CopyField } from '#ui/copy-field.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Checkbox } from '#ui/field.tsx'
import { formatClock } from '#ui/format.ts'
import { Row, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { FullVideo } from '../queries.ts'

/** The browser writes it, so that a title cannot break out of its attribute. */
function embedCode(src: string, title: string): string {
  const frame = document.createElement('iframe')
  const allow = 'autoplay; fullscreen; picture-in-picture'
  Object.assign(frame, { src, title, allow, width: '640', height: '360' })
  frame.setAttribute('style', 'border: 0; max-width: 100%')
  return frame.outerHTML
}

interface Props {
  video: FullVideo
  /** Where the player stood when this opened, in whole seconds. */
  position: number
  onClose: () => void
}

export default function ShareDialog({ video, position, onClose }: Props): ReactNode {
  const [startsThere, setStartsThere] = useState(false)
  const addressOf = (page: string): string =>
    `${location.origin}/${page}/${video.id}${startsThere ? `?t=${position}` : ''}`
  const shared = { title: titleOf(video), url: addressOf('video') }
  return (
    <Dialog
      title={t`Share this video`}
      description={t`Anyone with the link can watch, without an account.`}
      open
      onOpenChange={onClose}
    >
      <Stack>
        <CopyField label={t`Link`} value={shared.url} />
        <CopyField label={t`Code for your website`} value={embedCode(addressOf('embed'), shared.title)} />
        <Row justify="space-between">
          {position > 0 && (
            <Checkbox
              label={t`Start at ${formatClock(position)}`}
              checked={startsThere}
              onChange={({ target }) => setStartsThere(target.checked)}
            />
          )}
          {'share' in navigator && (
            <Button
              icon={Share2}
              onClick={() => void navigator.share(shared).catch(() => {})}
            >{t`Send with an app`}</Button>
          )}
        </Row>
      </Stack>
    </Dialog>
  )
}

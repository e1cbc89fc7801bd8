import { Pencil, Trash2 } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { Button } from '#ui/button.tsx'
import { Card, Row, Stack } from '#ui/layout.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { removeDraft, useDrafts } from '../drafts.ts'
import { DraftForm } from './draft-form.tsx'
import { FileSummary } from './file-summary.tsx'

interface Props extends ComponentProps<typeof DraftForm> {
  isOpen: boolean
  onOpen: () => void
}

export function DraftCard({ isOpen, onOpen, ...form }: Props): ReactNode {
  const { draft } = form
  const areSaved = useDrafts((state) => state.areSaved)
  const isPublishing = useDrafts((state) => state.publishing.includes(draft.id))
  return (
    <Card role="region" aria-label={draft.summary.name}>
      <Stack gap={5}>
        <FileSummary draft={draft}>
          <Row gap={2}>
            {areSaved ? (
              <Badge>{t`Draft saved`}</Badge>
            ) : (
              <Badge tone="warning">{t`This browser does not keep drafts`}</Badge>
            )}
            {!isOpen && !isPublishing && <Button icon={Pencil} onClick={onOpen}>{t`Continue`}</Button>}
            <ConfirmButton
              variant="quiet"
              icon={Trash2}
              aria-label={t`Discard the draft`}
              disabled={isPublishing}
              question={t`Discard this draft?`}
              description={t`What you typed and added is lost. Your video’s file stays where it is.`}
              confirmLabel={t`Discard`}
              action={() => removeDraft(draft.id)}
            />
          </Row>
        </FileSummary>
        {(isOpen || isPublishing) && <DraftForm {...form} />}
      </Stack>
    </Card>
  )
}

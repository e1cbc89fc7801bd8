import type { ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { Row } from '#ui/layout.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Pending } from './pending.ts'

/** Stands under a pending item: how far it is, or why it failed. `onEdit` takes its text back into a form. */
export function PendingStatus({ item, onEdit }: { item: Pending<unknown>; onEdit?: () => void }): ReactNode {
  if (item.step) {
    return (
      <Row role="status">
        <Badge>{item.step}</Badge>
      </Row>
    )
  }

  function edit(): void {
    onEdit?.()
    item.discard()
  }

  const actions = (
    <Row gap={2}>
      <Button onClick={item.retry}>{t`Try again`}</Button>
      {onEdit && <Button variant="quiet" onClick={edit}>{t`Edit`}</Button>}
      <Button variant="quiet" onClick={item.discard}>{t`Discard`}</Button>
    </Row>
  )
  return (
    <Notice tone="danger" action={actions}>
      {item.isUncertain ? item.error : t`Not sent. ${item.error ?? ''}`}
    </Notice>
  )
}

import type { MouseEvent, ReactNode } from 'react'
import type { Draft } from '#client/drafts.ts'
import { Button } from '#ui/button.tsx'
import { t } from '#ui/text.ts'

/** The form is reset too, because its amounts are not controlled by the draft. */
export function DiscardDraft({ draft }: { draft: Pick<Draft<object>, 'exists' | 'clear'> }): ReactNode {
  function discard({ currentTarget }: MouseEvent<HTMLButtonElement>): void {
    currentTarget.form?.reset()
    draft.clear()
  }
  return draft.exists && <Button variant="quiet" onClick={discard}>{t`Discard draft`}</Button>
}

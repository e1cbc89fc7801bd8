import { useState, type ComponentProps, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Button } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Form } from './form.tsx'
import type { Build, Report } from './transactions/run.ts'

interface Props extends ComponentProps<typeof Button> {
  question: string
  /** What will follow, and whether it can be undone. */
  description: string
  confirmLabel: string
  cost?: Build
  action: (report: Report) => Promise<unknown>
}

const NO_INPUT = z.object({})

/** A button that asks first, for what is costly or cannot be undone. */
export function ConfirmButton({ question, description, confirmLabel, cost, action, ...button }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <Dialog
      title={question}
      description={description}
      trigger={<Button {...button} />}
      open={isOpen}
      onOpenChange={setOpen}
    >
      <Form
        schema={NO_INPUT}
        submitLabel={confirmLabel}
        cost={cost && (() => cost)}
        onSubmit={(_, report) => action(report).then(() => setOpen(false))}
      />
    </Dialog>
  )
}

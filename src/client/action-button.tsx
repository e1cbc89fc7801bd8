import type { ComponentProps, ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import type { Report } from './transactions/run.ts'
import { useAction } from './use-action.ts'

/** A button for an operation that needs no input. It shows the operation's progress, and its error beside it. */
export function ActionButton({
  action,
  children,
  ...props
}: ComponentProps<typeof Button> & { action: (report: Report) => Promise<unknown> }): ReactNode {
  const { step, error, run } = useAction()
  return (
    <>
      {error && <Notice tone="danger">{error}</Notice>}
      <Button {...props} busy={step !== null} onClick={() => void run(action)}>
        {step ?? children}
      </Button>
    </>
  )
}

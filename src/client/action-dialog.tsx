import { createContext, use, type ReactNode } from 'react'
import type * as z from 'zod/mini'
import { Dialog } from '#ui/dialog.tsx'
import { showToast } from '#ui/toast.tsx'
import { Form, type Bind } from './form.tsx'
import { runTransaction, type Build, type Report } from './transactions/run.ts'

/** Whoever opens a dialog says here how it closes. */
export const CloseDialog = createContext(() => {})

export interface Wording {
  title: string
  description: string
  submitLabel: string
  /** What the member is told afterwards. */
  done: string
}

interface Props<Input> extends Wording {
  schema: z.ZodMiniType<Input>
  /** The transaction, if it takes one. */
  build?: (input: Input) => Build
  /** In place of simply running the transaction. */
  onSubmit?: (input: Input, report: Report) => Promise<unknown>
  children?: (bind: Bind<Input>) => ReactNode
}

/** Asks for what an action needs, shows its cost, and carries it out. */
export function ActionDialog<Input>({ title, description, done, build, onSubmit, ...form }: Props<Input>): ReactNode {
  const close = use(CloseDialog)

  async function submit(input: Input, report: Report): Promise<void> {
    await (onSubmit ? onSubmit(input, report) : runTransaction(report, build!(input)))
    showToast(done)
    close()
  }

  return (
    <Dialog title={title} description={description} open onOpenChange={close}>
      <Form {...form} cost={build} offChain={!build} onSubmit={submit} />
    </Dialog>
  )
}

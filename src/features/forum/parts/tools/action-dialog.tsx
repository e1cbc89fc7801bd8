import { createContext, use, type ReactNode } from 'react'
import type * as z from 'zod/mini'
import { config } from '#client/config.ts'
import { Form, type Bind } from '#client/form.tsx'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { Dialog } from '#ui/dialog.tsx'
import { TextArea } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { optionalReasonInput, reasonInput } from '../../operations/moderator.ts'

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

export function ReasonField({
  bind,
  isOptional,
}: {
  bind: Bind<{ reason?: string }>
  isOptional?: boolean
}): ReactNode {
  if (isOptional && !config.gatewayFeatures) return null
  return (
    <TextArea
      {...bind('reason')}
      label={t`Reason`}
      rows={3}
      hint={isOptional ? t`Optional. The reason is public.` : t`The reason is public.`}
    />
  )
}

interface ReasonProps extends Wording {
  /** For a call that takes no reason of its own. */
  isOptional?: boolean
  build: (reason: string) => Build
  run?: (build: Build, report: Report) => Promise<unknown>
}

/** An action of a moderator's that needs nothing but a reason. */
export function ReasonDialog({ isOptional, build, run, ...wording }: ReasonProps): ReactNode {
  return (
    <ActionDialog<{ reason?: string }>
      {...wording}
      schema={isOptional ? optionalReasonInput : reasonInput}
      build={({ reason = '' }) => build(reason)}
      onSubmit={run && (({ reason = '' }, report) => run(build(reason), report))}
    >
      {(bind) => <ReasonField bind={bind} isOptional={isOptional} />}
    </ActionDialog>
  )
}

import type { ReactNode } from 'react'
import { ActionDialog, type Wording } from '#client/action-dialog.tsx'
import { config } from '#client/config.ts'
import type { Bind } from '#client/form.tsx'
import type { Build, Report } from '#client/transactions/run.ts'
import { TextArea } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { optionalReasonInput, reasonInput } from '../../operations/moderator.ts'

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

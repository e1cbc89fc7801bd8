import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog, type Wording } from '#client/action-dialog.tsx'
import type { Bind } from '#client/form.tsx'
import type { Operation } from '#protocol/directory/messages.ts'
import { send, transactionOf } from '../operations/send.ts'

export const NO_INPUT = z.object({})

/** A checkbox, which a form leaves out unless it is ticked. */
export const tick = z.pipe(
  z.optional(z.string()),
  z.transform((value) => value !== undefined),
)

interface Props<Input> extends Wording {
  schema: z.ZodMiniType<Input>
  operations: (input: Input) => Operation[]
  onDone?: (createdIds: string[]) => void
  children?: (bind: Bind<Input>) => ReactNode
}

/** An `ActionDialog` whose action is a batch of the directory's operations. */
export function BatchDialog<Input>({ operations, onDone, ...dialog }: Props<Input>): ReactNode {
  return (
    <ActionDialog
      {...dialog}
      build={(input) => transactionOf(operations(input))}
      onSubmit={(input, report) => send(report, operations(input)).then(onDone)}
    />
  )
}

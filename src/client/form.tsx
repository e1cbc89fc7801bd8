import { useState, type ReactNode, type SubmitEvent } from 'react'
import * as z from 'zod/mini'
import { Button } from '#ui/button.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Report } from './transactions/run.ts'
import { useAction } from './use-action.ts'
import { chain, wallet, warmUp } from './workers.ts'

/** A field of free text. An `isNeeded` one may not be blank. */
export const textInput = (maxLength: number, { isNeeded = true } = {}) =>
  z.string().check(
    z.trim(),
    z.minLength(isNeeded ? 1 : 0, { error: () => t`This cannot be empty.` }),
    z.maxLength(maxLength, {
      error: ({ input }) => t`Use at most ${maxLength} characters; this has ${(input as string).length}.`,
    }),
  )

/** Wires a field to its name in the schema. */
export type Bind<Input> = (name: keyof Input & string) => { name: string; error?: string; readOnly: boolean }

interface Props<Input> {
  schema: z.ZodMiniType<Input>
  submitLabel: string
  onSubmit: (input: Input, report: Report) => Promise<unknown>
  /** Beside the button. */
  footer?: ReactNode
  /** For a form that sends no transaction. */
  offChain?: boolean
  children: (bind: Bind<Input>) => ReactNode
}

/** Reads its fields at the moment of submitting, and clears them only after success. */
export function Form<Input>({ schema, submitLabel, onSubmit, footer, offChain, children }: Props<Input>): ReactNode {
  const { step, error, run } = useAction()
  const [problems, setProblems] = useState<Record<string, string>>({})

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault()
    const form = event.currentTarget
    const parsed = schema.safeParse(Object.fromEntries(new FormData(form)))
    const issues = parsed.error?.issues ?? []
    setProblems(Object.fromEntries(issues.toReversed().map(({ path, message }) => [String(path[0]), message])))
    if (!parsed.success) return (form.elements.namedItem(String(issues[0]?.path[0])) as HTMLElement | null)?.focus()
    if (await run((report) => onSubmit(parsed.data, report))) form.reset()
  }

  return (
    <form
      noValidate
      onSubmit={(event) => void submit(event)}
      onFocus={() => warmUp(...(offChain ? [wallet] : [wallet, chain]))}
    >
      <Stack>
        {children((name) => ({ name, error: problems[name], readOnly: step !== null }))}
        {error && <Notice tone="danger">{error}</Notice>}
        <Row justify={footer ? 'space-between' : 'end'}>
          {footer}
          <Button type="submit" variant="primary" busy={step !== null}>
            {step ?? submitLabel}
          </Button>
        </Row>
      </Stack>
    </form>
  )
}

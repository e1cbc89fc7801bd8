import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react'
import * as z from 'zod/mini'
import { Button } from '#ui/button.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { exposesPhrase, loadPhraseCheck } from './phrase-guard.ts'
import { CostNote } from './transactions/cost-note.tsx'
import type { Build, Report } from './transactions/run.ts'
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
  onSubmit: (input: Input, report: Report) => Promise<unknown> | void
  /** The transaction that this input would send. Its cost shows beside the button as soon as the input is valid. */
  cost?: (input: Input) => Build | null
  /** Beside the button. */
  footer?: ReactNode
  /** For a form that sends no transaction. */
  offChain?: boolean
  children?: (bind: Bind<Input>) => ReactNode
}

const fieldsOf = (form: HTMLFormElement): object => Object.fromEntries(new FormData(form))

/** Follows the fields by itself, so that typing does not render the whole form. */
function FormCost<Input>({
  form,
  schema,
  cost,
  error,
}: Pick<Required<Props<Input>>, 'schema' | 'cost'> & {
  form: RefObject<HTMLFormElement | null>
  error: string | null
}): ReactNode {
  const [build, setBuild] = useState<Build | null>(null)
  useEffect(() => {
    const element = form.current!
    function read(): void {
      const parsed = schema.safeParse(fieldsOf(element))
      setBuild(() => (parsed.success ? cost(parsed.data) : null))
    }
    // After the event, when React has updated the controlled fields and a reset has taken effect.
    const readSoon = (): void => void setTimeout(read)
    const types = ['input', 'reset']
    for (const type of types) element.addEventListener(type, readSoon)
    readSoon()
    return () => types.forEach((type) => element.removeEventListener(type, readSoon))
  }, [form, schema, cost])
  return <CostNote of={build} besideError={error} />
}

/** Reads its fields at the moment of submitting, and clears them only after success. */
export function Form<Input>({
  schema,
  submitLabel,
  onSubmit,
  cost,
  footer,
  offChain,
  children,
}: Props<Input>): ReactNode {
  const element = useRef<HTMLFormElement>(null)
  const { step, error, run } = useAction()
  const [problems, setProblems] = useState<Record<string, string>>({})
  const [isPhraseExposed, setPhraseExposed] = useState(false)

  function getReady(): void {
    warmUp(wallet)
    if (offChain) return
    warmUp(chain)
    loadPhraseCheck().catch(() => {})
  }

  async function submit({ despitePhrase }: { despitePhrase: boolean }): Promise<void> {
    const form = element.current!
    const parsed = schema.safeParse(fieldsOf(form))
    const issues = parsed.error?.issues ?? []
    setProblems(Object.fromEntries(issues.toReversed().map(({ path, message }) => [String(path[0]), message])))
    setPhraseExposed(false)
    await run(async (report) => {
      if (!parsed.success) return (form.elements.namedItem(String(issues[0]?.path[0])) as HTMLElement | null)?.focus()
      if (!despitePhrase && (await exposesPhrase(form))) return setPhraseExposed(true)
      await onSubmit(parsed.data, report)
      form.reset()
    })
  }

  return (
    <form
      ref={element}
      noValidate
      onSubmit={(event) => {
        event.preventDefault()
        // React passes the event of a form in a dialog on to a form around the dialog's button.
        event.stopPropagation()
        void submit({ despitePhrase: false })
      }}
      onFocus={getReady}
    >
      <Stack>
        {children?.((name) => ({ name, error: problems[name], readOnly: step !== null }))}
        {error && <Notice tone="danger">{error}</Notice>}
        {isPhraseExposed && (
          <Notice
            tone="danger"
            action={<Button onClick={() => void submit({ despitePhrase: true })}>{t`It is not one: send`}</Button>}
          >
            {t`This looks like a recovery phrase, so nothing was sent. Whoever reads a phrase can take its account and all its JOY, and what is published stays public for good. Take it out of your text.`}
          </Notice>
        )}
        <Row justify={footer && !cost ? 'space-between' : 'end'}>
          {footer}
          {cost && <FormCost form={element} schema={schema} cost={cost} error={error} />}
          <Button type="submit" variant="primary" busy={step !== null}>
            {step ?? submitLabel}
          </Button>
        </Row>
      </Stack>
    </form>
  )
}

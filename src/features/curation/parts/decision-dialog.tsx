import { useRef, type KeyboardEvent, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { textInput } from '#client/form.tsx'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import { Checkbox, TextArea } from '#ui/field.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import { decide, transactionOf, type Decision } from '../operations/decide.ts'
import { wordingOf } from '../words.ts'
import styles from './decision-dialog.module.css'

interface Input {
  reason: string
  isFinal?: string
}

const reasonInput = z.object({ reason: textInput(CURATION_LIMITS.textLength) })
const finalInput = z.extend(reasonInput, { isFinal: z.string({ error: () => t`Tick the box to go on.` }) })

function sendOnCtrlEnter({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent<HTMLTextAreaElement>): void {
  if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form!.requestSubmit()
}

interface Props extends Decision {
  /** How many selected items the action leaves out. */
  skipped?: number
  onDecided?: () => void
}

/** Asks for the reason that every decision takes. */
export function DecisionDialog({ skipped = 0, onDecided, ...decision }: Props): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null)
  const { hint, presets, ...wording } = wordingOf(decision.action, decision.items)
  const [transaction, isFinal] = [transactionOf(decision), decision.action === 'deleteFiles']

  function fill(reason: string): void {
    field.current!.value = reason
    // The form prices its transaction on input.
    field.current!.dispatchEvent(new Event('input', { bubbles: true }))
    field.current!.focus()
  }

  return (
    <ActionDialog<Input>
      {...wording}
      schema={isFinal ? finalInput : reasonInput}
      build={transaction && (({ reason }) => transaction(reason))}
      onSubmit={({ reason }, report) => decide(decision, reason, report).then(onDecided)}
    >
      {(bind) => (
        <>
          {isFinal && (
            <Notice tone="warning">{t`This is final. Nobody can bring the files back, and it cannot be appealed. Hiding can be undone.`}</Notice>
          )}
          <TextArea
            {...bind('reason')}
            ref={field}
            label={t`Reason`}
            rows={3}
            hint={t`${hint} Ctrl+Enter sends it.`}
            defaultValue={decision.action === 'dismiss' ? presets[0] : ''}
            onFocus={({ target }) => target.select()}
            onKeyDown={sendOnCtrlEnter}
          />
          <Row gap={2} role="group" aria-label={t`Common answers`}>
            {presets.map((preset) => (
              <button key={preset} type="button" className={styles.preset} onClick={() => fill(preset)}>
                {preset}
              </button>
            ))}
          </Row>
          {isFinal && <Checkbox name="isFinal" label={t`I understand that this cannot be undone`} />}
          {bind('isFinal').error && <Notice tone="danger">{bind('isFinal').error}</Notice>}
          {skipped > 0 && (
            <Muted>
              {plural(
                skipped,
                '# selected item is left out, as this does not apply to it.',
                '# selected items are left out, as this does not apply to them.',
              )}
            </Muted>
          )}
        </>
      )}
    </ActionDialog>
  )
}

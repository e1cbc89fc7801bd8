import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { TextField } from '#ui/field.tsx'
import { Muted, Row, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { choicesFor, toAmountText } from './amount.ts'

/** A field for `amountInput`. Where `1,500` could be either of two amounts, it asks which. */
export function AmountField(props: Omit<ComponentProps<typeof TextField>, 'ref'>): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const [choices, setChoices] = useState<bigint[]>([])

  useEffect(() => {
    const { form } = input.current!
    const clear = (): void => setChoices([])
    form?.addEventListener('reset', clear)
    return () => form?.removeEventListener('reset', clear)
  }, [])

  function choose(amount: bigint): void {
    const field = input.current!
    field.value = toAmountText(amount)
    field.dispatchEvent(new Event('input', { bubbles: true }))
    field.focus()
  }

  return (
    <Stack gap={2}>
      <TextField
        inputMode="decimal"
        autoComplete="off"
        {...props}
        ref={input}
        onInput={({ currentTarget }) => setChoices(choicesFor(currentTarget.value))}
      />
      {choices.length > 0 && (
        <Row role="group" aria-label={t`Which amount do you mean?`} gap={2}>
          <Muted>{t`You mean`}</Muted>
          {choices.map((amount) => (
            <Button key={amount} onClick={() => choose(amount)}>
              {t`${toAmountText(amount)} JOY`}
            </Button>
          ))}
        </Row>
      )}
    </Stack>
  )
}

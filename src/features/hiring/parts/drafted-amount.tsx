import type { ComponentProps, ReactNode } from 'react'
import { AmountField } from '#client/amount-field.tsx'

/** An `AmountField` rewrites its own text, so a draft follows it and does not control it. */
export function DraftedAmount({
  onText,
  ...field
}: ComponentProps<typeof AmountField> & { onText: (text: string) => void }): ReactNode {
  return (
    <div onInput={({ target }) => onText((target as HTMLInputElement).value)}>
      <AmountField {...field} />
    </div>
  )
}

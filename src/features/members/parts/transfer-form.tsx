import { useEffect, useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { AmountField } from '#client/amount-field.tsx'
import { explain } from '#client/explain.ts'
import { Form, type Bind } from '#client/form.tsx'
import { formatJoy } from '#client/money.ts'
import { findRecipient } from '#client/recipient.ts'
import { chain } from '#client/workers.ts'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { transfer, transferInput, transferTransaction } from '../operations/transfer.ts'

const PAUSE_MS = 400

async function describeRecipient(text: string): Promise<string> {
  const { address, handle } = await findRecipient(await chain.open(), text)
  if (handle) return t`It goes to the member ${handle}, at ${address}.`
  return address === text
    ? t`That is a valid Joystream address.`
    : t`That is an address in another network’s spelling; here it is ${address}. An exchange may not credit JOY sent to it.`
}

/** Says, while the member types, where the money would go. */
function RecipientField({ preset, ...field }: ReturnType<Bind<{ recipient: string }>> & { preset: string }): ReactNode {
  const [text, setText] = useState(preset)
  const [found, setFound] = useState<{ text: string; words: string }>()
  const settled = useDebounced(text, PAUSE_MS)

  useEffect(() => {
    let isCurrent = true
    if (settled)
      void describeRecipient(settled)
        .catch(explain)
        .then((words) => isCurrent && setFound({ text: settled, words }))
    return () => void (isCurrent = false)
  }, [settled])

  return (
    <TextField
      {...field}
      label={t`To`}
      hint={found?.text === text ? found.words : t`A member’s handle, or an address.`}
      defaultValue={preset}
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      onChange={({ target }) => setText(target.value.trim())}
    />
  )
}

export function TransferForm({ available, onSent }: { available: bigint; onSent: () => void }): ReactNode {
  const preset = useSearchParams()[0].get('to') ?? ''
  const [sent, setSent] = useState(0)
  return (
    <Form
      schema={transferInput}
      submitLabel={t`Send`}
      cost={transferTransaction}
      onSubmit={async (input, report) => {
        await transfer(input, report)
        setSent(sent + 1)
        onSent()
      }}
    >
      {(bind) => (
        <>
          <RecipientField key={sent} {...bind('recipient')} preset={sent ? '' : preset} />
          <AmountField
            {...bind('amount')}
            label={t`Amount in JOY`}
            hint={t`You have ${formatJoy(available, 'floor')} for this and its fee. A transfer cannot be undone.`}
          />
        </>
      )}
    </Form>
  )
}

import { Check, Copy } from 'lucide-react'
import { useRef, useState, type ReactNode } from 'react'
import { Button } from './button.tsx'
import styles from './copy-field.module.css'
import { TextField } from './field.tsx'
import { t } from './text.ts'

/** Text to take elsewhere. Where the browser keeps the clipboard closed, the button selects it to copy by hand. */
export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const [copied, setCopied] = useState<string>()

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value)
      setCopied(value)
    } catch {
      input.current?.select()
    }
  }

  return (
    <div className={styles.copy}>
      <TextField ref={input} label={label} value={value} readOnly onFocus={({ target }) => target.select()} />
      <Button icon={copied === value ? Check : Copy} aria-live="polite" onClick={() => void copy()}>
        {copied === value ? t`Copied` : t`Copy`}
      </Button>
    </div>
  )
}

import { useEffect, useState, type ComponentProps, type ReactNode } from 'react'
import { Stack } from '#ui/layout.tsx'
import { PasswordField } from '#ui/password-field.tsx'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { LEAST_SCORE, ratePassword } from '../operations/rate-password.ts'
import styles from './new-password.module.css'

const PAUSE_MS = 150

const verdicts = (): string[] => [t`Too easy to guess`, t`Too easy to guess`, t`Fair`, t`Good`, t`Strong`]

/** A password being chosen, with its strength. `known` is what a guesser would know, such as the e-mail. */
export function NewPassword({ known, ...props }: ComponentProps<typeof PasswordField> & { known: string }): ReactNode {
  const [typed, setTyped] = useState('')
  const [score, setScore] = useState<number | null>(null)
  const password = useDebounced(typed, PAUSE_MS)

  useEffect(() => {
    let isCurrent = true
    if (password) void ratePassword(password, [known]).then((found) => isCurrent && setScore(found))
    return () => void (isCurrent = false)
  }, [password, known])

  const shown = typed ? score : null
  return (
    <Stack gap={1}>
      <PasswordField autoComplete="new-password" {...props} onChange={({ target }) => setTyped(target.value)} />
      <div className={styles.strength} data-level={shown === null ? undefined : shown < LEAST_SCORE ? 'weak' : shown}>
        {[1, 2, 3, 4].map((step) => (
          <i key={step} data-lit={shown !== null && step <= Math.max(shown, 1)} />
        ))}
        <span aria-live="polite">{shown !== null && verdicts()[shown]}</span>
      </div>
    </Stack>
  )
}

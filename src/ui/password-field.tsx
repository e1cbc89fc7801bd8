import { Eye, EyeOff } from 'lucide-react'
import { useState, type ComponentProps, type ReactNode } from 'react'
import { Button } from './button.tsx'
import { TextField } from './field.tsx'
import styles from './password-field.module.css'
import { t } from './text.ts'

/** Spell checkers may send what they check to a server, so they are off even while the password shows. */
export function PasswordField(props: ComponentProps<typeof TextField>): ReactNode {
  const [isShown, setShown] = useState(false)
  return (
    <div className={styles.password}>
      <TextField {...props} type={isShown ? 'text' : 'password'} dir="ltr" spellCheck={false} autoCapitalize="none" />
      <Button
        variant="quiet"
        icon={isShown ? EyeOff : Eye}
        className={styles.toggle}
        onClick={() => setShown(!isShown)}
      >
        <span className="visually-hidden">{isShown ? t`Hide the password` : t`Show the password`}</span>
      </Button>
    </div>
  )
}

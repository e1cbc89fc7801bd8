import * as Radix from '@radix-ui/react-dialog'
import { X } from 'lucide-react'
import { useRef, type ReactNode } from 'react'
import { Button } from './button.tsx'
import styles from './dialog.module.css'
import { t } from './text.ts'

interface Props {
  title: string
  description: string
  /** Absent where something other than a button opens it. */
  trigger?: ReactNode
  open: boolean
  onOpenChange: (open: boolean) => void
  children: ReactNode
}

/** Escape then closes only the field's list. */
const isChoosing = (focused: Element): boolean => focused.matches('[role=combobox][aria-expanded=true]')

/** A click outside does not close it, because it usually holds something typed. */
export function Dialog({ title, description, trigger, children, ...state }: Props): ReactNode {
  // Radix returns the focus only to a trigger.
  const opener = useRef<HTMLElement>(null)
  return (
    <Radix.Root {...state}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className={styles.overlay}>
          <Radix.Content
            className={styles.dialog}
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => isChoosing(event.target as Element) && event.preventDefault()}
            onOpenAutoFocus={() => (opener.current = document.activeElement as HTMLElement | null)}
            onCloseAutoFocus={() => (trigger ? undefined : opener.current?.focus())}
          >
            <Radix.Title className={styles.title} dir="auto">
              {title}
            </Radix.Title>
            <Radix.Description className={styles.description}>{description}</Radix.Description>
            {children}
            <Radix.Close asChild>
              <Button variant="quiet" icon={X} aria-label={t`Close`} className={styles.close} />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  )
}

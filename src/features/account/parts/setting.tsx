import { useState, type ComponentProps, type ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { ListItem } from '#ui/list.tsx'
import styles from './setting.module.css'

interface Props {
  title: string
  badge?: ReactNode
  detail: string
  /** Its buttons. */
  children?: ReactNode
}

/** A row in a `List` of settings. */
export function Setting({ title, badge, detail, children }: Props): ReactNode {
  return (
    <ListItem>
      <Row justify="space-between">
        <div className={styles.text}>
          <Row gap={2}>
            <h3>{title}</h3>
            {badge}
          </Row>
          <Muted>{detail}</Muted>
        </div>
        <Row gap={2}>{children}</Row>
      </Row>
    </ListItem>
  )
}

interface DialogProps {
  label: string
  variant?: ComponentProps<typeof Button>['variant']
  description: string
  /** It is unmounted on closing, so what it held is gone. */
  children: (close: () => void) => ReactNode
}

/** A button, and the dialog of the same name that it opens. */
export function SettingDialog({ label, variant, description, children }: DialogProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <Dialog
      title={label}
      description={description}
      trigger={<Button variant={variant}>{label}</Button>}
      open={isOpen}
      onOpenChange={setOpen}
    >
      {children(() => setOpen(false))}
    </Dialog>
  )
}

/** A checkbox for `tickInput`. */
export function Tick({ label, name, error }: { label: string; name: string; error?: string }): ReactNode {
  return (
    <div>
      <Checkbox label={label} name={name} aria-invalid={Boolean(error)} />
      <p className={styles.error} aria-live="polite">
        {error}
      </p>
    </div>
  )
}

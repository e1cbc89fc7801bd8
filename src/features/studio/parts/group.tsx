import type { ReactNode } from 'react'
import styles from './studio.module.css'

export function Group({
  label,
  disabled,
  children,
}: {
  label: string
  disabled?: boolean
  children: ReactNode
}): ReactNode {
  return (
    <fieldset className={styles.group} disabled={disabled}>
      <legend>{label}</legend>
      {children}
    </fieldset>
  )
}

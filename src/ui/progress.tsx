import type { ReactNode } from 'react'
import styles from './progress.module.css'
import { locale } from './text.ts'

/** Without a fraction, the bar shows only that work is going on. */
export function Progress({ label, fraction }: { label: string; fraction?: number }): ReactNode {
  return (
    <div className={styles.progress}>
      <span role="status">{label}</span>
      <span>{fraction?.toLocaleString(locale, { style: 'percent' })}</span>
      <progress key={typeof fraction} aria-label={label} value={fraction} />
    </div>
  )
}

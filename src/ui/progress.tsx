import type { ReactNode } from 'react'
import styles from './progress.module.css'
import { locale } from './text.ts'

interface Props {
  label: string
  /** Without one, the bar shows only that work is going on. */
  fraction?: number
  /** Under the bar. It may change often, since it is not read out as the label is. */
  detail?: string
}

export function Progress({ label, fraction, detail }: Props): ReactNode {
  return (
    <div className={styles.progress}>
      <span role="status">{label}</span>
      <span>{fraction?.toLocaleString(locale, { style: 'percent' })}</span>
      <progress key={typeof fraction} aria-label={label} value={fraction} />
      {detail && <span>{detail}</span>}
    </div>
  )
}

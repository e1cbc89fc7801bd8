import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import styles from './empty.module.css'

interface Props {
  icon: LucideIcon
  title: string
  /** What to do about it. */
  children: string
  action?: ReactNode
}

export function Empty({ icon: Icon, title, children, action }: Props): ReactNode {
  return (
    <div className={styles.empty}>
      <span className={styles.icon}>
        <Icon size={26} />
      </span>
      <h2>{title}</h2>
      <p>{children}</p>
      {action}
    </div>
  )
}

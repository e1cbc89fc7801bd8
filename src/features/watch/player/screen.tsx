import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Picture } from '#ui/picture.tsx'
import styles from './overlay.module.css'

interface Props {
  icon: LucideIcon
  title: string
  /** Shown blurred behind the words. */
  backdrop?: string[]
  action?: ReactNode
  children?: string
}

/** Says, in the place of the picture, why nothing is playing. */
export function Screen({ icon: Icon, title, backdrop = [], action, children }: Props): ReactNode {
  return (
    <div className={styles.screen} role="status">
      <Picture sources={backdrop} />
      <Icon size={32} />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  )
}

import { Film } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { classes } from './classes.ts'
import { formatClock } from './format.ts'
import styles from './media-card.module.css'
import { Picture } from './picture.tsx'

interface Props {
  to: string
  title: string
  pictures: readonly string[]
  seconds: number | null
  /** A tile has the picture above its text, a row beside it. */
  layout?: 'tile' | 'row'
  avatar?: ReactNode
  children?: ReactNode
}

export function MediaCard({ to, title, pictures, seconds, layout = 'tile', avatar, children }: Props): ReactNode {
  return (
    <article className={classes(styles.card, styles[layout])}>
      <div className={styles.picture}>
        <Film size={28} />
        <Picture sources={pictures} />
        {seconds !== null && <span className={styles.length}>{formatClock(seconds)}</span>}
      </div>
      <div className={styles.body}>
        {avatar}
        <div className={styles.text}>
          <h3 dir="auto">
            <Link to={to}>{title}</Link>
          </h3>
          {children}
        </div>
      </div>
    </article>
  )
}

export function MediaGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.grid}>{children}</div>
}

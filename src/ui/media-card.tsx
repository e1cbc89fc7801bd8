import { EyeOff, Film } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { classes } from './classes.ts'
import { formatClock } from './format.ts'
import styles from './media-card.module.css'
import { Picture } from './picture.tsx'
import { t } from './text.ts'

interface Props {
  to: string
  title: string
  pictures: readonly string[]
  seconds: number | null
  /** In the place of the length. */
  corner?: string
  /** A tile has the picture above its text, a row beside it. */
  layout?: 'tile' | 'row'
  avatar?: ReactNode
  /** How much of it has been watched, from 0 to 1. */
  watched?: number
  /** Shown in the place of a picture that not everyone wants to see. */
  veil?: string
  children?: ReactNode
}

export function MediaCard({
  to,
  title,
  pictures,
  seconds,
  corner = seconds === null ? undefined : formatClock(seconds),
  layout = 'tile',
  avatar,
  watched,
  veil,
  children,
}: Props): ReactNode {
  return (
    <article className={classes(styles.card, styles[layout])}>
      <div className={styles.picture}>
        {veil ? (
          <span className={styles.veil}>
            <EyeOff size={22} />
            {veil}
          </span>
        ) : (
          <>
            <Film size={28} />
            <Picture sources={pictures} />
          </>
        )}
        {corner && <span className={styles.length}>{corner}</span>}
        {watched !== undefined && (
          <progress className={styles.watched} data-scheme="dark" aria-label={t`Watched`} value={watched} />
        )}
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

/** One row of tiles: as many as fit, or on a phone all of them, to swipe through. */
export function MediaShelf({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.shelf}>
      <div>{children}</div>
    </div>
  )
}

/** Fills the rows of a grid of any width, so that one page of a list joins the next. */
export const TILES_PER_PAGE = 24

/** Up to four tiles a row. A long list is a stack of these, one for each page. */
export function MediaGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.grid}>{children}</div>
}

/** Keeps a shelf's place while it loads. */
export function BlankCard(): ReactNode {
  return (
    <div className={classes(styles.card, styles.blank)}>
      <div className={styles.picture} />
    </div>
  )
}

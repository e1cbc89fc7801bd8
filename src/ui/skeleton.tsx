import type { ReactNode } from 'react'
import { classes } from './classes.ts'
import styles from './skeleton.module.css'
import { t } from './text.ts'

/** Grey shapes in the place of what is loading: `rows` for a list, `tiles` for a grid, `screen` for a player. */
export function Skeleton({
  shape = 'rows',
  count = 3,
}: {
  shape?: 'rows' | 'tiles' | 'screen'
  count?: number
}): ReactNode {
  return (
    <div className={classes(styles.skeleton, styles[shape])} role="status" aria-label={t`Loading`}>
      {Array.from({ length: count }, (_, position) => (
        <div key={position} />
      ))}
    </div>
  )
}

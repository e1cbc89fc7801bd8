import type { ReactNode } from 'react'
import { Link } from 'react-router'
import styles from './list.module.css'

export function List({ children }: { children: ReactNode }): ReactNode {
  return <ul className={styles.list}>{children}</ul>
}

export function ListItem({ children }: { children: ReactNode }): ReactNode {
  return <li className={styles.item}>{children}</li>
}

interface LinkItemProps {
  to: string
  title: string
  leading?: ReactNode
  /** Beside the title, so that the lines below keep the whole width. */
  badge?: ReactNode
  trailing?: ReactNode
  onClick?: () => void
  children?: ReactNode
}

/** An item that is a link as a whole. */
export function LinkItem({ to, title, leading, badge, trailing, onClick, children }: LinkItemProps): ReactNode {
  return (
    <li className={styles.linkItem}>
      {leading}
      <div className={styles.text}>
        <div className={styles.heading}>
          {' '}
          <h3 dir="auto">
            <Link to={to} onClick={onClick}>
              {title}
            </Link>
          </h3>
          {badge}
        </div>
        {children}
      </div>
      {trailing}
    </li>
  )
}

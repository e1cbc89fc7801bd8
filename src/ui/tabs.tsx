import type { ReactNode } from 'react'
import { NavLink } from 'react-router'
import styles from './tabs.module.css'

/** Links between the sibling pages of one area. */
export function Tabs({ label, tabs }: { label: string; tabs: { to: string; label: string }[] }): ReactNode {
  return (
    <nav className={styles.tabs} aria-label={label}>
      {tabs.map(({ to, label }) => (
        <NavLink key={to} to={to} end>
          {label}
        </NavLink>
      ))}
    </nav>
  )
}

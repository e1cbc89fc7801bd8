import type { ReactNode } from 'react'
import { NavLink, useLocation } from 'react-router'
import styles from './tabs.module.css'
import { useCurrentInView } from './use-current-in-view.ts'

/** Links between the sibling pages of one area. */
export function Tabs({ label, tabs }: { label: string; tabs: { to: string; label: string }[] }): ReactNode {
  const { pathname } = useLocation()
  const bar = useCurrentInView(`${pathname} ${tabs.length}`)
  return (
    <nav ref={bar} className={styles.tabs} aria-label={label}>
      {tabs.map(({ to, label }) => (
        <NavLink key={to} to={to} end>
          {label}
        </NavLink>
      ))}
    </nav>
  )
}

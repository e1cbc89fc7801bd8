import { useEffect, useRef, type ReactNode } from 'react'
import { NavLink, useLocation } from 'react-router'
import styles from './tabs.module.css'

/** Links between the sibling pages of one area. */
export function Tabs({ label, tabs }: { label: string; tabs: { to: string; label: string }[] }): ReactNode {
  const bar = useRef<HTMLElement>(null)
  const { pathname } = useLocation()

  // On a narrow screen the open tab may lie past the edge.
  useEffect(() => {
    const tab = bar.current?.querySelector('[aria-current]')?.getBoundingClientRect()
    if (tab) bar.current!.scrollLeft += tab.left + tab.width / 2 - innerWidth / 2
  }, [pathname, tabs.length])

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

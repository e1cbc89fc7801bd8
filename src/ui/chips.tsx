import type { ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import styles from './chips.module.css'

/** Filters kept in the address, under `param`. The option with the value '' stands for none. */
export function Chips({
  label,
  param,
  options,
}: {
  label: string
  param: string
  options: { value: string; label: string }[]
}): ReactNode {
  const chosen = useSearchParams()[0].get(param) ?? ''
  return (
    <nav className={styles.chips} aria-label={label}>
      {options.map(({ value, label }) => (
        <Link
          key={value}
          to={{ search: value && `?${new URLSearchParams({ [param]: value })}` }}
          aria-current={value === chosen}
        >
          {label}
        </Link>
      ))}
    </nav>
  )
}

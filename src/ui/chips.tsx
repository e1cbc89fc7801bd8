import type { ReactNode } from 'react'
import { Link, useSearchParams, type To } from 'react-router'
import styles from './chips.module.css'
import { useCurrentInView } from './use-current-in-view.ts'

/** Filters kept in the address, under `param`. The option with the value '' stands for none. */
export function Chips({
  label,
  param,
  keep,
  options,
}: {
  label: string
  param: string
  /** The one other parameter that stays when the choice changes. */
  keep?: string
  options: { value: string; label: string }[]
}): ReactNode {
  const [params] = useSearchParams()
  const [chosen, kept] = [params.get(param) ?? '', [...params].filter(([name]) => name === keep)]
  const links = options.map(({ value, label }) => ({
    to: { search: new URLSearchParams(value ? [...kept, [param, value]] : kept).toString() },
    label,
    isCurrent: value === chosen,
  }))
  return <ChipLinks label={label} links={links} />
}

export function ChipLinks({
  label,
  links,
}: {
  label: string
  links: { to: To; label: string; isCurrent: boolean }[]
}): ReactNode {
  const row = useCurrentInView(links.findIndex(({ isCurrent }) => isCurrent))
  return (
    <nav ref={row} className={styles.chips} aria-label={label}>
      {links.map(({ to, label, isCurrent }, position) => (
        <Link key={position} to={to} aria-current={isCurrent} preventScrollReset>
          {label}
        </Link>
      ))}
    </nav>
  )
}

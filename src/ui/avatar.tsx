import type { CSSProperties, ReactNode } from 'react'
import styles from './avatar.module.css'
import { Picture } from './picture.tsx'

/** The same name always gets the same colour. */
const hueOf = (name: string): number =>
  [...name.slice(0, 100)].reduce((hue, letter) => (hue * 31 + letter.codePointAt(0)!) % 360, 7)

export function Avatar({
  name,
  sources = [],
  size = 36,
}: {
  name: string
  sources?: readonly string[]
  size?: number
}): ReactNode {
  const initials = (name.match(/(?<![\p{L}\p{N}])[\p{L}\p{N}]/gu) ?? []).slice(0, 2).join('')
  return (
    <span
      className={styles.avatar}
      style={{ '--size': `${size}px`, '--hue': hueOf(name) } as CSSProperties}
      data-initials={initials}
      aria-hidden
    >
      <Picture sources={sources} />
    </span>
  )
}

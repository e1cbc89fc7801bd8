import type { ReactNode } from 'react'
import { Avatar } from '#ui/avatar.tsx'
import { Muted } from '#ui/layout.tsx'
import styles from './identity.module.css'

export const shortAddress = (address: string): string => `${address.slice(0, 6)}…${address.slice(-6)}`

/** Whom a key stands for. */
export function Identity({ name, detail }: { name: string; detail: string }): ReactNode {
  return (
    <div className={styles.identity}>
      <Avatar name={name} size={44} />
      <div>
        <strong dir="auto">{name}</strong>
        <Muted>{detail}</Muted>
      </div>
    </div>
  )
}

import type { ReactNode } from 'react'
import { formatAge } from './format.ts'
import { locale } from './text.ts'

export function Time({ iso }: { iso: string }): ReactNode {
  const date = new Date(iso)
  return (
    <time dateTime={iso} title={date.toLocaleString(locale, { dateStyle: 'long', timeStyle: 'short' })}>
      {formatAge(date)}
    </time>
  )
}

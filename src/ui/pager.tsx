import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { ButtonLink } from './button.tsx'
import { Muted, Row } from './layout.tsx'
import { t } from './text.ts'

export interface Paging {
  page: number
  size: number
  /** For the query. It asks for one item more than a page holds, which tells whether another page follows. */
  variables: { offset: number; limit: number }
}

/** The page is kept in the address, so it can be linked to and survives a reload. */
export function usePaging(size: number): Paging {
  const text = useSearchParams()[0].get('page') ?? ''
  const page = /^[1-9]\d{0,5}$/.test(text) ? Number(text) : 1
  return { page, size, variables: { offset: (page - 1) * size, limit: size + 1 } }
}

interface Props<T> {
  paging: Paging
  items: readonly T[]
  empty: ReactNode
  children: (items: T[]) => ReactNode
}

export function Paged<T>({ paging: { page, size }, items, empty, children }: Props<T>): ReactNode {
  const [params] = useSearchParams()
  const linkTo = (target: number): string =>
    `?${new URLSearchParams({ ...Object.fromEntries(params), page: String(target) })}`
  const hasNext = items.length > size
  return (
    <>
      {items.length ? children(items.slice(0, size)) : page === 1 && empty}
      {(page > 1 || hasNext) && (
        <Row role="navigation" aria-label={t`Pages`} justify="end">
          <Muted>{t`Page ${page}`}</Muted>
          {page > 1 && <ButtonLink to={linkTo(page - 1)} icon={ChevronLeft}>{t`Previous`}</ButtonLink>}
          {hasNext && <ButtonLink to={linkTo(page + 1)} icon={ChevronRight}>{t`Next`}</ButtonLink>}
        </Row>
      )}
    </>
  )
}

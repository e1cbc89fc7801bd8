import { ChevronLeft, ChevronRight } from 'lucide-react'
import { Fragment, type ReactNode } from 'react'
import { Link } from 'react-router'
import { t } from '#ui/text.ts'
import { threadPath } from '../../paths.ts'
import styles from './page-links.module.css'

/** The first page, the last, and this one with its neighbours. */
export function PageLinks({
  label,
  threadId,
  page,
  pages,
}: {
  label: string
  threadId: string
  page: number
  pages: number
}): ReactNode {
  if (pages === 1 && page === 1) return null
  const shown = [...new Set([1, page - 1, page, page + 1, pages])]
    .filter((number) => number >= 1 && number <= pages)
    .sort((a, b) => a - b)
  return (
    <nav className={styles.pages} aria-label={label}>
      {page > 1 && (
        <Link to={threadPath(threadId, Math.min(page - 1, pages))} aria-label={t`Previous page`}>
          <ChevronLeft size={18} />
        </Link>
      )}
      {shown.map((number, position) => (
        <Fragment key={number}>
          {number - (shown[position - 1] ?? 0) > 1 && <span aria-hidden>…</span>}
          <Link
            to={threadPath(threadId, number)}
            aria-label={t`Page ${number}`}
            aria-current={number === page && 'page'}
          >
            {number}
          </Link>
        </Fragment>
      ))}
      {page < pages && (
        <Link to={threadPath(threadId, page + 1)} aria-label={t`Next page`}>
          <ChevronRight size={18} />
        </Link>
      )}
    </nav>
  )
}

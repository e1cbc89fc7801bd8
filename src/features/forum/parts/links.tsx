import { Plus, Rss, Search } from 'lucide-react'
import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { ButtonLink } from '#ui/button.tsx'
import { t } from '#ui/text.ts'

export function SearchLink({ within = {} }: { within?: { category?: string; tag?: string } }): ReactNode {
  const to = `/search?${new URLSearchParams({ type: 'forum', ...within })}`
  return (
    <ButtonLink to={to} variant="quiet" icon={Search} aria-label={t`Search the forum`} title={t`Search the forum`} />
  )
}

/** `path` is the page whose feed it is. */
export function FeedLink({ path }: { path: string }): ReactNode {
  const label = t`Atom feed`
  return (
    config.gatewayFeatures && (
      <ButtonLink to={`/feeds${path}.xml`} reloadDocument variant="quiet" icon={Rss} aria-label={label} title={label} />
    )
  )
}

export function NewThreadLink({ categoryId }: { categoryId?: string }): ReactNode {
  const to = categoryId ? `/forum/new?category=${categoryId}` : '/forum/new'
  return <ButtonLink to={to} variant="primary" icon={Plus}>{t`New thread`}</ButtonLink>
}

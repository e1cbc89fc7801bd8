import { Fragment, type ReactNode } from 'react'
import { Link } from 'react-router'
import { isLink, type PropertyType } from '#protocol/directory/model.ts'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { targetsIn, type Linked, type Target } from '../links.ts'
import { formatItem } from '../words.ts'
import styles from './directory.module.css'

/** Shows the first `most` items, which are also those whose targets the query has asked for. */
export function ValueText({
  type,
  value,
  most,
}: {
  type: PropertyType
  value: Linked & { items: string[] }
  most: number
}): ReactNode {
  const targets = new Map(targetsIn(value).map((target) => [target.id, target]))
  function shown(item: string): Omit<Target, 'id'> {
    if (type === 'DataObject') return { label: t`File ${item}` }
    return isLink(type) ? (targets.get(item) ?? { label: t`(not available)` }) : { label: formatItem(type, item) }
  }
  const rest = value.items.length - most
  return (
    <span className={styles.value} dir="auto">
      {value.items
        .slice(0, most)
        .map(shown)
        .map(({ label, to }, at) => (
          <Fragment key={at}>
            {at > 0 && ', '}
            {to ? <Link to={to}>{label}</Link> : label}
          </Fragment>
        ))}
      {rest > 0 && ` ${t`and ${rest} more`}`}
    </span>
  )
}

export function StateBadges({
  entity,
}: {
  entity: Record<'isPublished' | 'isFrozen' | 'isHidden', boolean>
}): ReactNode {
  return (
    <>
      {!entity.isPublished && <Badge>{t`Not published`}</Badge>}
      {entity.isFrozen && <Badge tone="info">{t`Frozen`}</Badge>}
      {entity.isHidden && <Badge tone="warning">{t`Unlisted`}</Badge>}
    </>
  )
}

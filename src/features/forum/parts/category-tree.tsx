import { CornerDownRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { isArchived, isHidden, pathTo } from '#protocol/forum/tree.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Meta, Muted } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import type { Category } from '../categories.tsx'
import { categoryPath } from '../paths.ts'
import styles from './category-tree.module.css'

export function CategoryCounts({ category }: { category: Category }): ReactNode {
  const { visibleThreadsCount, visiblePostsCount = 0, lastActiveThread } = category
  return (
    visibleThreadsCount !== undefined && (
      <Meta>
        <span>{plural(visibleThreadsCount, '# thread', '# threads')}</span>
        <span>{plural(visiblePostsCount, '# post', '# posts')}</span>
        {lastActiveThread && <Time iso={lastActiveThread.updatedAt} />}
      </Meta>
    )
  )
}

/** `listed` is in the order of the tree. Each stands as far in as it has ancestors in the list. */
export function CategoryTree({ tree, listed }: { tree: Category[]; listed: Category[] }): ReactNode {
  return (
    <List>
      {listed.map((category) => {
        const { id, title, description } = category
        const depth = pathTo(tree, id).filter((each) => listed.includes(each)).length - 1
        return (
          <LinkItem
            key={id}
            to={categoryPath(id)}
            title={title}
            leading={
              depth ? (
                <CornerDownRight size={20} className={styles.branch} style={{ marginInlineStart: `${depth}rem` }} />
              ) : (
                <Avatar name={title} />
              )
            }
            trailing={
              isHidden(tree, id) ? (
                <Badge tone="warning">{t`Hidden`}</Badge>
              ) : (
                isArchived(tree, id) && <Badge>{t`Archived`}</Badge>
              )
            }
          >
            {description && <Muted>{description}</Muted>}
            <CategoryCounts category={category} />
          </LinkItem>
        )
      })}
    </List>
  )
}

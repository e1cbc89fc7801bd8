import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Avatar } from '#ui/avatar.tsx'
import { Muted, Section } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Category } from '../categories.ts'

export function CategoryList({ categories }: { categories: Category[] }): ReactNode {
  return (
    <Section title={t`Categories`}>
      <List>
        {categories.map(({ id, title, description, status }) => (
          <LinkItem
            key={id}
            to={`/forum/category/${id}`}
            title={title}
            leading={<Avatar name={title} />}
            trailing={
              status.__typename === 'CategoryStatusArchived' ? <Badge>{t`Archived`}</Badge> : <ChevronRight size={18} />
            }
          >
            <Muted>{description}</Muted>
          </LinkItem>
        ))}
      </List>
    </Section>
  )
}

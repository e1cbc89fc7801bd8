import { Archive } from 'lucide-react'
import type { ReactNode } from 'react'
import { descendantsOf, isArchived, isHidden } from '#protocol/forum/tree.ts'
import { Empty } from '#ui/empty.tsx'
import { Muted, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { WithTree, type Category } from '../categories.tsx'
import { CategoryTree } from '../parts/category-tree.tsx'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { ThreadList } from '../parts/thread-list.tsx'
import { useModerator } from '../rights.ts'

function ArchivedCategories({ tree }: { tree: Category[] }): ReactNode {
  const isLead = useModerator()?.isLead
  const listed = descendantsOf(tree, null).filter(({ id }) => isArchived(tree, id) && (isLead || !isHidden(tree, id)))
  if (listed.length) return <CategoryTree tree={tree} listed={listed} />
  return (
    <Empty
      icon={Archive}
      title={t`No category is archived`}
    >{t`When one has had its day, it stays readable here.`}</Empty>
  )
}

export default function ArchivePage(): ReactNode {
  return (
    <ForumFrame title={t`Archive`}>
      <Section title={t`Archived categories`}>
        <WithTree>{(tree) => <ArchivedCategories tree={tree} />}</WithTree>
      </Section>
      <Section title={t`Closed threads`}>
        <ThreadList
          where={{ status_json: { isTypeOf_eq: 'ThreadStatusLocked' } }}
          empty={<Muted>{t`No author has closed a thread yet.`}</Muted>}
        />
      </Section>
    </ForumFrame>
  )
}

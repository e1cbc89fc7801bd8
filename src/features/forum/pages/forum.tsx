import { MessagesSquare } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { Empty } from '#ui/empty.tsx'
import { Section } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { childrenOf, isArchived, type Category } from '../categories.ts'
import { CategoryList } from '../parts/category-list.tsx'
import { useNewThread } from '../parts/new-thread.tsx'
import { ThreadList } from '../parts/thread-list.tsx'
import { ALL_CATEGORIES, Categories } from '../queries.ts'

function Forum({ all }: { all: Category[] }): ReactNode {
  const newThread = useNewThread(all.filter(({ id }) => !isArchived(all, id)))
  return (
    <Page title={t`Forum`} intro={t`Ask, answer, and decide things together.`} action={newThread.button}>
      {newThread.form}
      {all.length ? (
        <>
          <CategoryList categories={childrenOf(all, null)} />
          <Section title={t`Latest threads`}>
            <ThreadList />
          </Section>
        </>
      ) : (
        <Empty
          icon={MessagesSquare}
          title={t`The forum has not opened yet`}
        >{t`It opens when its lead creates the first category.`}</Empty>
      )}
    </Page>
  )
}

export default function ForumPage(): ReactNode {
  return (
    <Query query={Categories} variables={ALL_CATEGORIES}>
      {({ forumCategories }) => <Forum all={forumCategories} />}
    </Query>
  )
}

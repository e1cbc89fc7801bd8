import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { Section } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { childrenOf, isArchived, type Category } from '../categories.ts'
import { CategoryList } from '../parts/category-list.tsx'
import { useNewThread } from '../parts/new-thread.tsx'
import { ThreadList } from '../parts/thread-list.tsx'
import { ALL_CATEGORIES, Categories } from '../queries.ts'

function CategoryView({ all, id }: { all: Category[]; id: string }): ReactNode {
  const category = all.find((each) => each.id === id)
  const parent = all.find((each) => each.id === category?.parent?.id)
  const [children, isClosed] = [childrenOf(all, id), isArchived(all, id)]
  const newThread = useNewThread(category && !isClosed ? [category] : [])
  const back = parent ? { to: `/forum/category/${parent.id}`, label: parent.title } : { to: '/forum', label: t`Forum` }

  if (!category) return <NotFound title={t`There is no such category`} back={back} />
  return (
    <Page title={category.title} intro={category.description} back={back} action={newThread.button}>
      {isClosed && <Notice>{t`This category is archived. It can be read, but takes no new posts.`}</Notice>}
      {newThread.form}
      {children.length > 0 && <CategoryList categories={children} />}
      <Section title={t`Threads`}>
        <ThreadList categoryId={id} />
      </Section>
    </Page>
  )
}

export default function CategoryPage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <Query query={Categories} variables={ALL_CATEGORIES}>
      {({ forumCategories }) => <CategoryView key={id} all={forumCategories} id={id} />}
    </Query>
  )
}

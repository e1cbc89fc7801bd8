import { MessagesSquare } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { descendantsOf, hasRoomUnder, isArchived, isHidden } from '#protocol/forum/tree.ts'
import { Empty } from '#ui/empty.tsx'
import { Row, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { WithTree, type Category } from '../categories.tsx'
import { CategoryTree } from '../parts/category-tree.tsx'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { ThreadList } from '../parts/thread-list.tsx'
import { useModerator } from '../rights.ts'

const NewCategoryButton = lazy(async () => ({
  default: (await import('../parts/tools/category-tools.tsx')).NewCategoryButton,
}))

function Categories({ tree }: { tree: Category[] }): ReactNode {
  const isLead = useModerator()?.isLead
  const listed = descendantsOf(tree, null).filter(({ id }) => !isArchived(tree, id) && (isLead || !isHidden(tree, id)))
  return (
    <>
      {listed.length ? (
        <CategoryTree tree={tree} listed={listed} />
      ) : (
        <Empty
          icon={MessagesSquare}
          title={t`The forum has no open category`}
        >{t`Threads can start once its lead creates one.`}</Empty>
      )}
      {isLead && hasRoomUnder(tree, null) && (
        <Row justify="end">
          <Suspense>
            <NewCategoryButton />
          </Suspense>
        </Row>
      )}
    </>
  )
}

export default function ForumPage(): ReactNode {
  return (
    <ForumFrame title={t`Forum`}>
      <WithTree>{(tree) => <Categories tree={tree} />}</WithTree>
      <Section title={t`Latest threads`}>
        <ThreadList />
      </Section>
    </ForumFrame>
  )
}

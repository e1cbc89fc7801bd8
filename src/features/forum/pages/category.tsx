import { lazy, Suspense, type ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { memberPath } from '#client/byline.tsx'
import { descendantsOf, isArchived, isHidden, isOpen, pathTo } from '#protocol/forum/tree.ts'
import { Meta, Muted, Row, Section } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { WithTree, type Category } from '../categories.tsx'
import { CategoryCounts, CategoryTree } from '../parts/category-tree.tsx'
import { FeedLink, NewThreadLink, SearchLink } from '../parts/links.tsx'
import { ThreadList } from '../parts/thread-list.tsx'
import { WatchButton } from '../parts/watch-button.tsx'
import { categoryPath } from '../paths.ts'
import { useModerator } from '../rights.ts'

const CategoryTools = lazy(() => import('../parts/tools/category-tools.tsx'))

/** Those of the categories above count too. */
function Moderators({ path }: { path: Category[] }): ReactNode {
  const workers = path.flatMap(({ moderators }) => moderators).filter(({ isActive }) => isActive)
  const handles = [...new Set(workers.map(({ membership }) => membership.handle))]
  return (
    handles.length > 0 && (
      <Meta>
        <span>{t`Moderators`}</span>
        {handles.map((handle) => (
          <Link key={handle} to={memberPath(handle)}>
            <bdi>{handle}</bdi>
          </Link>
        ))}
      </Meta>
    )
  )
}

function Threads({ id, empty }: { id: string; empty?: ReactNode }): ReactNode {
  return <ThreadList where={{ category: { id_eq: id } }} orderBy={['isSticky_DESC', 'updatedAt_DESC']} empty={empty} />
}

function CategoryView({ tree, id }: { tree: Category[]; id: string }): ReactNode {
  const [role, path] = [useModerator(), pathTo(tree, id)]
  const [category, parent] = [path.at(-1), path.at(-2)]
  const forum = { to: '/forum', label: t`Forum` }
  if (!category) return <NotFound title={t`There is no such category`} back={forum} />
  if (isHidden(tree, id) && !role?.isLead)
    return (
      <NotFound title={t`This category is not available`} back={forum}>{t`The forum’s lead has hidden it.`}</NotFound>
    )

  const below = descendantsOf(tree, id).filter((each) => role?.isLead || !isHidden(tree, each.id))
  const actions = (
    <Row gap={2}>
      <SearchLink within={{ category: id }} />
      <FeedLink path={categoryPath(id)} />
      <WatchButton kind="category" id={id} isWatched={category.isWatched} />
      {isOpen(tree, id) && <NewThreadLink categoryId={id} />}
      <Suspense>{role && <CategoryTools category={category} tree={tree} />}</Suspense>
    </Row>
  )

  return (
    <Page
      title={category.title}
      intro={category.description}
      back={parent ? { to: categoryPath(parent.id), label: parent.title } : forum}
      action={actions}
    >
      {isHidden(tree, id) && (
        <Notice tone="warning">{t`This category is hidden. Nobody sees its threads until you show it again.`}</Notice>
      )}
      {isArchived(tree, id) && <Notice>{t`This category is archived. It can be read, but takes no new posts.`}</Notice>}
      {below.length > 0 && (
        <Section title={t`Subcategories`}>
          <CategoryTree tree={tree} listed={below} />
        </Section>
      )}
      <Section title={t`Threads`} action={<CategoryCounts category={category} />}>
        <Threads id={id} empty={isOpen(tree, id) ? undefined : <Muted>{t`There are no threads to show.`}</Muted>} />
      </Section>
      <Moderators path={path} />
    </Page>
  )
}

export default function CategoryPage(): ReactNode {
  const { id = '' } = useParams()
  return <WithTree ahead={<Threads id={id} />}>{(tree) => <CategoryView key={id} tree={tree} id={id} />}</WithTree>
}

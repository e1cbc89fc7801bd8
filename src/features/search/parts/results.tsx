import { SearchX } from 'lucide-react'
import type { ComponentType, ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Section } from '#ui/layout.tsx'
import { Paged, type Paging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import type { RankedSearch } from '../queries.ts'
import { PREVIEW, scopeOf, type Scope } from '../request.ts'
import { ChannelResults, MemberResults, PostResults, VideoResults } from './result-lists.tsx'

export const scopeNames = (): Record<Scope, string> => ({
  videos: t`Videos`,
  channels: t`Channels`,
  members: t`Members`,
  forum: t`Forum`,
})

const NothingFound = (): ReactNode => (
  <Empty icon={SearchX} title={t`Nothing found`}>{t`Try fewer words, different ones, or fewer filters.`}</Empty>
)

interface GroupProps<Item> {
  scope: Scope
  items: Item[]
  list: ComponentType<{ items: Item[]; search: string }>
  paging: Paging
}

/** The first few results of one kind, or a page of them once that kind is chosen. */
function Group<Item>({ scope, items, list: Items, paging }: GroupProps<Item>): ReactNode {
  const [params] = useSearchParams()
  const [chosen, search] = [scopeOf(params), params.get('q') ?? '']
  if (chosen === scope)
    return (
      <Paged paging={paging} items={items} empty={<NothingFound />}>
        {(page) => (
          <>
            <h2 className="visually-hidden">{scopeNames()[scope]}</h2>
            <Items items={page} search={search} />
          </>
        )}
      </Paged>
    )
  if (chosen || !items.length) return null
  const all = (
    <ButtonLink variant="quiet" to={`?${new URLSearchParams({ q: search, type: scope })}`}>{t`Show all`}</ButtonLink>
  )
  return (
    <Section title={scopeNames()[scope]} action={items.length > PREVIEW[scope] && all}>
      <Items items={items.slice(0, PREVIEW[scope])} search={search} />
    </Section>
  )
}

type Found = ResultOf<typeof RankedSearch>['textSearch']

export function Results({ found, paging }: { found: Found; paging: Paging }): ReactNode {
  const { videos, channels, memberships, forumPosts } = found
  const isEverywhere = !scopeOf(useSearchParams()[0])
  if (isEverywhere && ![videos, channels, memberships, forumPosts].flat().length) return <NothingFound />
  return (
    <>
      <Group scope="videos" items={videos} list={VideoResults} paging={paging} />
      <Group scope="channels" items={channels} list={ChannelResults} paging={paging} />
      <Group scope="forum" items={forumPosts} list={PostResults} paging={paging} />
      <Group scope="members" items={memberships} list={MemberResults} paging={paging} />
    </>
  )
}

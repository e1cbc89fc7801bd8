import { Search } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { config } from '#client/config.ts'
import { Query } from '#client/graphql/query.tsx'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { ForumFilters, VideoFilters } from '../parts/filters.tsx'
import { Results, scopeNames } from '../parts/results.tsx'
import { ContentContaining, PostsContaining, RankedSearch } from '../queries.ts'
import { rankedVariables, scopeOf, substringVariables } from '../request.ts'

function Found({ params }: { params: URLSearchParams }): ReactNode {
  const paging = usePaging(24)
  const variables = rankedVariables(params, paging)
  if (config.gatewayFeatures)
    return (
      <Query query={RankedSearch} variables={variables}>
        {({ textSearch }) => <Results found={textSearch} paging={paging} />}
      </Query>
    )

  const { content, forum } = substringVariables(variables)
  return (
    <Query query={ContentContaining} variables={content}>
      {(found) => (
        <Query query={PostsContaining} variables={forum}>
          {({ forumPosts }) => <Results found={{ ...found, forumPosts }} paging={paging} />}
        </Query>
      )}
    </Query>
  )
}

export default function SearchPage(): ReactNode {
  const [params] = useSearchParams()
  const [text, scope] = [params.get('q')?.trim(), scopeOf(params)]
  const scopes = Object.entries({ '': t`All`, ...scopeNames() }).map(([value, label]) => ({ value, label }))
  return (
    <Page title={text ? t`Results for “${text}”` : t`Search`} width="full">
      <Chips label={t`Search in`} param="type" keep="q" options={scopes} />
      {scope === 'videos' && <VideoFilters />}
      {scope === 'forum' && <ForumFilters />}
      {text ? (
        <Found params={params} />
      ) : (
        <Empty
          icon={Search}
          title={t`What are you looking for?`}
        >{t`Type a word or two into the search box above.`}</Empty>
      )}
    </Page>
  )
}

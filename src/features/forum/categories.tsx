import type { TypedDocumentNode } from '@apollo/client'
import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import type { ResultOf, VariablesOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { descendantsOf, pathTo, type TreeNode } from '#protocol/forum/tree.ts'
import { Categories, GatewayCategories, type CategoryExtras, type CategoryFields } from './queries.ts'

type Found = ResultOf<typeof CategoryFields> & Partial<ResultOf<typeof CategoryExtras>>

export type Category = Omit<Found, 'isHidden'> & TreeNode

const query = (): TypedDocumentNode<{ forumCategories: Found[] }, VariablesOf<typeof Categories>> =>
  config.gatewayFeatures ? GatewayCategories : Categories

/** The chain allows forty categories at most, so pages load them all and walk the tree themselves. */
const variables = { where: { status_json: { isTypeOf_in: ['CategoryStatusActive', 'CategoryStatusArchived'] } } }

const toTree = (found: Found[]): Category[] =>
  found.map((category) => ({
    ...category,
    title: titleOf(category),
    parentId: category.parent?.id ?? null,
    isArchived: category.status.__typename === 'CategoryStatusArchived',
    isHidden: category.isHidden ?? false,
    moderatorIds: category.moderators.map(({ id }) => id),
  }))

export function WithTree({
  ahead,
  children,
}: {
  ahead?: ReactNode
  children: (tree: Category[]) => ReactNode
}): ReactNode {
  return (
    <Query query={query()} variables={variables} ahead={ahead}>
      {({ forumCategories }) => children(toTree(forumCategories))}
    </Query>
  )
}

/** For a page that shows without the tree. Undefined until it has loaded. */
export function useTree(): Category[] | undefined {
  const { data } = useQuery(query(), { variables, fetchPolicy: 'cache-and-network' })
  return data && toTree(data.forumCategories)
}

/** The categories that pass the test, in the order of the tree and named by their paths. */
export const choicesOf = (tree: Category[], test: (id: string) => boolean): { id: string; label: string }[] =>
  descendantsOf(tree, null)
    .filter(({ id }) => test(id))
    .map(({ id }) => ({
      id,
      label: pathTo(tree, id)
        .map(({ title }) => title)
        .join(' › '),
    }))

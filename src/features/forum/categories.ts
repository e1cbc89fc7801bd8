import type { ResultOf } from '#client/graphql/graphql.ts'
import type { Categories } from './queries.ts'

export type Category = ResultOf<typeof Categories>['forumCategories'][number]

export const childrenOf = (all: Category[], id: string | null): Category[] =>
  all.filter(({ parent }) => (parent?.id ?? null) === id)

/** Archiving a category closes everything under it. */
export function isArchived(all: Category[], id: string | undefined): boolean {
  const category = all.find((each) => each.id === id)
  return (
    category !== undefined &&
    (category.status.__typename === 'CategoryStatusArchived' || isArchived(all, category.parent?.id))
  )
}

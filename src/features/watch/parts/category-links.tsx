import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { LISTED } from '#client/videos/queries.ts'
import { ChipLinks } from '#ui/chips.tsx'
import { t } from '#ui/text.ts'
import { CategoriesInUse } from '../queries.ts'

export const categoryPath = (id: string): string => `/category/${encodeURIComponent(id)}`

export const nameOf = ({ name }: { name: string | null }): string => name?.trim() || t`Unnamed`

/** The categories that have something to watch. */
export function CategoryLinks({ current }: { current?: string }): ReactNode {
  const { data } = useQuery(CategoriesInUse, {
    variables: { where: { videos_some: LISTED } },
    fetchPolicy: 'cache-and-network',
  })
  const links = (data?.videoCategories ?? []).map((category) => ({
    to: categoryPath(category.id),
    label: nameOf(category),
    isCurrent: category.id === current,
  }))
  return <ChipLinks label={t`Categories`} links={[{ to: '/', label: t`All`, isCurrent: !current }, ...links]} />
}

/** A class page's search stands in its address. A filter's key is `is`, `from` or `to`, and the property's position. */
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { isInteger, isLink, type Class } from '#protocol/directory/model.ts'
import type { EntityRows } from '../queries.ts'

export type Search = Omit<VariablesOf<typeof EntityRows>, 'offset' | 'limit'>
type Filter = NonNullable<Search['filters']>[number]

export const isFilterKey = (key: string): boolean => /^(is|from|to)\d+$/.test(key)
export const isWhole = (text: string): boolean => /^-?\d{1,20}$/.test(text)

export function filtersIn({ properties }: Class, params: URLSearchParams): Filter[] {
  return properties.flatMap(({ name: property, type }, at): Filter[] => {
    const [is = '', from = '', to = ''] = ['is', 'from', 'to'].map((key) => params.get(`${key}${at}`)?.trim())
    if (isInteger(type)) {
      const [number_gte, number_lte] = [from, to].map((bound) => (isWhole(bound) ? bound : undefined))
      return (number_gte ?? number_lte) ? [{ property, number_gte, number_lte }] : []
    }
    if (!is) return []
    if (type === 'Bool') return [{ property, bool_eq: is === 'true' }]
    return [isLink(type) ? { property, id_eq: is } : { property, text_startsWith: is }]
  })
}

/** `sort` is `oldest`, or a property's position, with a minus for the descending order. */
export function searchIn(owner: Class, params: URLSearchParams, memberId: string | undefined): Search {
  const [show, sort] = [params.get('show'), params.get('sort') ?? '']
  const sorted = /^-?\d+$/.test(sort) ? owner.properties[Math.abs(Number(sort))] : undefined
  const sortBy = sorted?.maxItems === null ? sorted.name : undefined
  const own = memberId && show === 'mine' && { controllerMember: { id_eq: memberId } }
  return {
    className: owner.name,
    text: params.get('q') ?? '',
    filters: filtersIn(owner, params),
    where: own || (show === 'all' ? {} : { isPublished_eq: true, isHidden_eq: false }),
    sortBy,
    descending: sortBy ? sort.startsWith('-') : sort !== 'oldest',
  }
}

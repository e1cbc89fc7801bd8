/** What a caller's desk holds: content for a curator, and for a forum moderator the posts of their categories. */
import { sql } from 'kysely'
import { REPORTABLE, type Reportable } from '#protocol/curation.ts'
import { moderatedCategoryIds } from '../forum/moderators.ts'
import type { Context } from '../graphql/context.ts'
import { whereSql, type Where } from '../graphql/filter.ts'
import type { Condition, Viewer } from '../graphql/visibility.ts'

export interface Desk {
  viewer: Viewer
  memberId: string
  /** Which items of each kind. A kind that is left out is not theirs. */
  holds: Partial<Record<Reportable, Where>>
}

export async function deskOf(context: Context): Promise<Desk> {
  const { rights, reader } = context
  const content = { Video: {}, Channel: {}, Comment: { status_eq: 'VISIBLE' } }
  const forum = rights.has('FORUM_MODERATOR') && {
    ForumPost: { isVisible_eq: true, thread: { category: { id_in: await moderatedCategoryIds(context) } } },
  }
  return {
    viewer: reader.viewer,
    memberId: reader.viewer.memberId!,
    holds: { ...(rights.has('CURATOR') && content), ...forum },
  }
}

/** Whether the row `item` names something that is still there, on this desk, and matches the filter for its kind. */
export function isOnDesk({ viewer, holds }: Desk, filterOf: (entity: Reportable) => Where = () => ({})): Condition {
  const cases = REPORTABLE.flatMap((entity) => {
    const held = holds[entity]
    if (!held) return []
    const matches = whereSql({ viewer, entity, row: 't' }, { AND: [held, filterOf(entity)] })
    return sql`when ${sql.lit(entity)} then exists (select from ${sql.table(entity)} t where t.id = item.subject_id and ${matches})`
  })
  return sql`case item.entity ${sql.join(cases, sql` `)} else false end`
}

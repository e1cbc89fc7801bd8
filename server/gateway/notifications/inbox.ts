/** One member's notifications, as they may see them now. */
import { sql, type Selectable } from 'kysely'
import type { NotificationKind } from '#protocol/notifications.ts'
import { clip } from '#protocol/plain-text.ts'
import type { Context } from '../graphql/context.ts'
import { whereSql } from '../graphql/filter.ts'
import { SUBJECTS } from './subjects.ts'
import type { NotificationTables } from './tables.ts'

export interface Notification {
  id: string
  kind: NotificationKind
  createdAt: Date
  isRead: boolean
  actorName: string | null
  title: string | null
  excerpt: string | null
  path: string
}

const [MAX_TITLE, MAX_EXCERPT] = [120, 280]

const clipped = (text: unknown, length: number): string | null =>
  typeof text === 'string' && text ? clip(text, length) : null

export function inboxOf({ db, reader: { viewer } }: Context, accountId: string) {
  const cases = Object.entries(SUBJECTS).map(
    ([kind, { entity, where = {} }]) =>
      sql`when ${sql.lit(kind)} then exists (select from ${sql.table(entity)} t where t.id = subject_id and ${whereSql({ viewer, entity, row: 't' }, where)})`,
  )
  return db
    .selectFrom('notification')
    .where('accountId', '=', accountId)
    .where(sql<boolean>`case kind ${sql.join(cases, sql` `)} end`)
}

export async function describe(
  { reader }: Context,
  rows: Selectable<NotificationTables['notification']>[],
): Promise<Notification[]> {
  const described = rows.map(async ({ id, kind, createdAt, isRead, subjectId, actorId, reason }) => {
    const { entity, show } = SUBJECTS[kind]
    const [subject, actor] = await Promise.all([
      reader.byId(entity, subjectId),
      actorId === null ? null : reader.byId('Membership', actorId),
    ])
    if (!subject) return []
    const { title, excerpt, path, actorName } = await show(subject, reader)
    return {
      ...{ id, kind, createdAt, isRead, path },
      actorName: clipped(actorName ?? actor?.handle, MAX_TITLE),
      title: clipped(title, MAX_TITLE),
      excerpt: reason ?? clipped(excerpt, MAX_EXCERPT),
    }
  })
  return (await Promise.all(described)).flat()
}

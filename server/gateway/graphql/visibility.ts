/** Who sees which rows. Every read of an entity, filters and ordering through relations included, passes through here. */
import { sql, type RawBuilder } from 'kysely'
import { entities, type EntityName } from '../entities/entities.ts'
import { columnOf } from '../entities/entity.ts'
import { RULES, type Viewer } from './visibility-rules.ts'

export type { Viewer }

export const VISITOR: Viewer = { memberId: null, seesHiddenContent: false, seesHiddenForum: false }

export type Condition = RawBuilder<boolean>

export const allOf = (conditions: Condition[]): Condition =>
  conditions.length ? sql`(${sql.join(conditions, sql`) and (`)})` : sql`true`

function conditionsOn(viewer: Viewer, entity: EntityName, row: string): Condition[] {
  const { hangsOn = [], shownIf } = RULES[entity]
  const parentsShown = hangsOn.flatMap((name): Condition[] => {
    const field = entities[entity].fields[name]!
    const [link, parent] = [sql.id(row, columnOf(name, field)!), `${row}v`]
    const target = (field as { entity: EntityName }).entity
    const conditions = conditionsOn(viewer, target, parent)
    if (!conditions.length) return []
    const isShown = sql<boolean>`exists (select from ${sql.table(target)} ${sql.id(parent)} where ${sql.id(parent, 'id')} = ${link} and ${allOf(conditions)})`
    return [field.nullable ? sql`${link} is null or ${isShown}` : isShown]
  })
  return [shownIf?.(row, viewer) ?? [], parentsShown].flat()
}

/** `row` is the alias under which the entity's table stands in the query. */
export const visibleTo = (viewer: Viewer, entity: EntityName, row: string): Condition =>
  allOf(conditionsOn(viewer, entity, row))

/** Whether all who see a row also see what that relation of it leads to. */
export function isShownWith(entity: EntityName, relation: string): boolean {
  const { hangsOn = [], owns = [] } = RULES[entity]
  return hangsOn.includes(relation) || owns.includes(relation)
}

/** A column as the viewer may read it, also in a filter or an ordering. */
export function columnFor(viewer: Viewer, entity: EntityName, row: string, column: string): RawBuilder<unknown> {
  const { masked } = RULES[entity]
  const mask = masked?.columns[column]
  const isOpen = mask === undefined ? null : masked!.unless(row, viewer)
  return isOpen ? sql`(case when ${isOpen} then ${sql.id(row, column)} else ${sql.lit(mask)} end)` : sql.id(row, column)
}

/** All of a row's columns, for a select list. */
export function columnsFor(viewer: Viewer, entity: EntityName, row: string): RawBuilder<unknown> {
  if (!RULES[entity].masked) return sql`${sql.id(row)}.*`
  const columns = Object.entries(entities[entity].fields).flatMap(([name, field]) => columnOf(name, field) ?? [])
  return sql.join(
    [...new Set(['id', ...columns])].map(
      (column) => sql`${columnFor(viewer, entity, row, column)} as ${sql.id(column)}`,
    ),
  )
}

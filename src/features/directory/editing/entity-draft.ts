/** From what has been entered in an entity's form to its operation. */
import { refTo, type Operation } from '#protocol/directory/messages.ts'
import { propertiesIn, type Class, type Items } from '#protocol/directory/model.ts'
import { needsValue, problemWith, sameItems, toValue } from '#protocol/directory/values.ts'
import type { FullEntity } from '../queries.ts'
import { inWords } from '../source.ts'
import { tidied } from './value-field.tsx'

/** Only what was touched, so that saving does not undo what someone else has changed meanwhile. */
export interface Entered {
  values: Record<number, Items>
  schemas?: number[]
  parent?: Items
  isPublished?: boolean
}

export interface Reading {
  schemas: number[]
  /** The positions of the properties to show. */
  shown: number[]
  itemsOf: (property: number) => Items
  /** By property. */
  problems: Record<number, string>
  /** Null while there are problems. */
  operation: Operation | null
}

export function readEntered(owner: Class, entity: FullEntity | undefined, entered: Entered): Reading {
  const had = entity?.schemas ?? []
  const schemas = [...new Set([...had, ...(entered.schemas ?? (entity ? [] : [owner.schemas.length - 1]))])].sort(
    (a, b) => a - b,
  )
  const [shown, kept] = [propertiesIn(owner, schemas), propertiesIn(owner, had)]
  const savedOf = (at: number): Items =>
    (kept.includes(at)
      ? entity?.values.find(({ property }) => property === at)?.items
      : owner.permissions.lockedFromController.find(({ property }) => property === at)?.initial) ?? []

  const problems: Reading['problems'] = {}
  const changes = shown.flatMap((at) => {
    const property = owner.properties[at]!
    const items = entered.values[at] ? tidied(property, entered.values[at]) : savedOf(at)
    const problem = property.isRequired && !items.length ? needsValue(property) : problemWith(property, items)
    if (problem) problems[at] = inWords(problem)
    return problem || sameItems(items, savedOf(at)) ? [] : toValue(at, property.type, items)
  })

  const edit = {
    schemas: schemas.filter((schema) => !had.includes(schema)),
    values: changes,
    parent: entered.parent && (entered.parent[0] ? refTo(entered.parent[0]) : {}),
    isPublished: entered.isPublished,
  }
  const operation = entity
    ? { updateEntity: { entity: refTo(entity.id), ...edit } }
    : { createEntity: { class: refTo(owner.id), ...edit } }
  return {
    ...{ schemas, shown, problems },
    itemsOf: (at) => entered.values[at] ?? savedOf(at),
    operation: Object.keys(problems).length ? null : operation,
  }
}

import { entities, entityNames, type EntityName } from '../entities/entities.ts'
import { allPartsOf, type Field } from '../entities/entity.ts'

const ID: Field = { kind: 'scalar', type: 'String' }

/** The fields that GraphQL shows, `id` first. */
export const publicFields = (entity: EntityName): [name: string, field: Field][] => [
  ['id', ID],
  ...Object.entries(entities[entity].fields).filter(([, field]) => !field.internal),
]

export const fieldOf = (entity: EntityName, name: string): Field => entities[entity].fields[name] ?? ID

type NamedField = Extract<Field, { name: string }>

function withInnerTypes(field: Field): NamedField[] {
  if (field.kind === 'union') return [field, ...[...allPartsOf(field.variants).values()].flatMap(withInnerTypes)]
  return field.kind === 'enum' ? [field] : []
}

/** Every enum and union, once, however many fields have it. */
export const namedTypes: NamedField[] = [
  ...new Map(
    entityNames
      .flatMap(publicFields)
      .flatMap(([, field]) => withInnerTypes(field))
      .map((field) => [field.name, field]),
  ).values(),
]

export const targetOf = (field: { entity: string }): EntityName => field.entity as EntityName

export const pluralOf = (name: string): string => `${name.replace(/y$/, 'ie').replace(/ss$/, 'sse')}s`

export const lowerFirst = (name: string): string => name[0]!.toLowerCase() + name.slice(1)

/** The GraphQL types, filters, queries and subscriptions that follow from the entities. */
import { entities, entityNames, type EntityName } from '../entities/entities.ts'
import { allPartsOf, partsOf, type Field } from '../entities/entity.ts'
import { lowerFirst, namedTypes, pluralOf, publicFields, targetOf } from './fields.ts'
import { EQUALITY, OPERATORS, type Operator } from './operators.ts'

const described = (doc: string | undefined, definition: string): string =>
  doc ? `${JSON.stringify(doc)} ${definition}` : definition

const idType = (entity: EntityName): string => (entities[entity].api === 'content' ? 'String' : 'ID')

export const connectionType = (entity: EntityName): string =>
  `${entities[entity].api === 'content' ? pluralOf(entity) : entity}Connection`

const searchArgs = (entity: string): string => `where: ${entity}WhereInput, orderBy: [${entity}OrderByInput!]`
const listField = (name: string, entity: string): string =>
  `${name}(${searchArgs(entity)}, offset: Int, limit: Int): [${entity}!]!`

/** `entity` is null for a part of a union. */
function typeName(entity: EntityName | null, name: string, field: Field): string {
  if (field.kind === 'scalar') return entity && name === 'id' ? idType(entity) : field.type
  return 'entity' in field ? field.entity : field.name
}

function outputField(entity: EntityName | null, name: string, field: Field): string {
  const definition =
    field.kind === 'many'
      ? listField(name, field.entity)
      : `${name}: ${typeName(entity, name, field)}${field.nullable ? '' : '!'}`
  return described(field.doc, definition)
}

export const operatorFields = (name: string, type: string, operators: Record<string, Operator>): string[] =>
  Object.entries(operators).map(
    ([suffix, { takes }]) => `${name}_${suffix}: ${{ value: type, list: `[${type}!]`, boolean: 'Boolean' }[takes]}`,
  )

function filterFields(entity: EntityName | null, name: string, field: Field): string[] {
  const type = typeName(entity, name, field)
  switch (field.kind) {
    case 'scalar':
      return operatorFields(name, type, OPERATORS[field.type])
    case 'enum':
      return operatorFields(name, type, EQUALITY)
    case 'union':
      return [`${name}: ${type}WhereInput`, `${name}_json: JSONObject`, `${name}_isNull: Boolean`]
    case 'one':
      return [`${name}: ${type}WhereInput`, `${name}_isNull: Boolean`]
    case 'many':
      return ['some', 'every', 'none'].map((quantifier) => `${name}_${quantifier}: ${type}WhereInput`)
  }
}

const sortableFields = (entity: EntityName): string[] =>
  publicFields(entity).flatMap(([name, field]) =>
    field.kind === 'enum' || (field.kind === 'scalar' && field.type !== '[String!]') ? name : [],
  )

function orderKeys(entity: EntityName): string[] {
  const throughRelations = publicFields(entity).flatMap(([name, field]) =>
    field.kind === 'one' ? sortableFields(targetOf(field)).map((inner) => `${name}_${inner}`) : [],
  )
  return [...sortableFields(entity), ...throughRelations].flatMap((key) => [`${key}_ASC`, `${key}_DESC`])
}

/** The enum or union that a field brings with it. A GraphQL type needs a field, so an empty variant has `phantom`. */
function ownTypes(field: Field): string[] {
  if (field.kind === 'enum') return [`enum ${field.name} { ${field.values.join(' ')} }`]
  if (field.kind !== 'union') return []
  const variants = Object.entries(field.variants).map(([variant, parts]) => {
    const fields = partsOf(parts).map(([name, part]) => outputField(null, name, part))
    return `type ${variant} { ${fields.join(' ') || 'phantom: Int'} }`
  })
  const filters = [
    ...operatorFields('isTypeOf', 'String', EQUALITY),
    ...[...allPartsOf(field.variants)].flatMap(([name, part]) => filterFields(null, name, part)),
  ]
  return [
    ...variants,
    `union ${field.name} = ${Object.keys(field.variants).join(' | ')}`,
    `input ${field.name}WhereInput { ${filters.join(' ')} }`,
  ]
}

function entityTypes(entity: EntityName): string {
  const fields = publicFields(entity)
  const [single, plural, connection] = [lowerFirst(entity), lowerFirst(pluralOf(entity)), connectionType(entity)]
  const logic = ['AND', 'OR', 'NOT'].map((word) => `${word}: [${entity}WhereInput!]`)
  return `
    ${described(entities[entity].doc, `type ${entity}`)} { ${fields.map(([name, field]) => outputField(entity, name, field)).join('\n')} }
    input ${entity}WhereInput { ${[...fields.flatMap(([name, field]) => filterFields(entity, name, field)), ...logic].join('\n')} }
    input ${entity}WhereUniqueInput { id: ${idType(entity)}! }
    enum ${entity}OrderByInput { ${orderKeys(entity).join(' ')} }
    type ${entity}Edge { node: ${entity}! cursor: String! }
    type ${connection} { totalCount: Int! edges: [${entity}Edge!]! pageInfo: PageInfo! }
    extend type Query {
      ${listField(plural, entity)} @access(to: ANYONE)
      ${plural}Connection(${searchArgs(entity)}, first: Int, after: String): ${connection}! @access(to: ANYONE)
      ${single}ById(id: String!): ${entity} @access(to: ANYONE)
      ${single}ByUniqueInput(where: ${entity}WhereUniqueInput!): ${entity} @access(to: ANYONE)
    }
    extend type Subscription {
      ${listField(plural, entity)} @access(to: ANYONE)
      ${single}ById(id: String!): ${entity} @access(to: ANYONE)
    }`
}

export const entityTypeDefs = `
  "A whole number of any size, as decimal text." scalar BigInt
  "A moment, in ISO 8601." scalar DateTime
  scalar JSONObject
  type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String! endCursor: String! }
  type Query
  type Mutation
  type Subscription
  ${namedTypes.flatMap(ownTypes).join('\n')}
  ${entityNames.map(entityTypes).join('\n')}
`

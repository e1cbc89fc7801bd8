/** The queries and mutations that follow from the record types. */
import { Kind, type GraphQLResolveInfo, type SelectionSetNode } from 'graphql'
import type { Context } from '../graphql/context.ts'
import { lowerFirst } from '../graphql/fields.ts'
import type { Where } from '../graphql/filter.ts'
import { OPERATORS } from '../graphql/operators.ts'
import { operatorFields } from '../graphql/type-defs.ts'
import { RECORD_TYPES, type RecordType, type Values } from './record-types.ts'
import { createRecord, deleteRecords, readRecords, scalarOf, updateRecords, type ListArgs } from './records.ts'

const ACCESS = '@access(to: [PROGRAM, DELEGATE, OPERATOR])'

function typeDefsOf([name, type]: [string, RecordType]): string {
  const [record, all] = [`${name}Record`, Object.keys(type.fields)]
  const declared = (fields: string[]): string => fields.map((field) => `${field}: ${type.fields[field]}`).join(' ')
  const filters = all.flatMap((field) => operatorFields(field, scalarOf(type, field), OPERATORS[scalarOf(type, field)]))
  const where = `where: ${record}WhereInput`
  return [
    `${JSON.stringify(type.doc)} type ${record} { ${declared(all)} }
    input ${record}WhereInput { ${filters.join(' ')} }
    enum ${record}OrderByInput { ${all.map((field) => `${field}_ASC ${field}_DESC`).join(' ')} }
    extend type Query {
      ${lowerFirst(record)}s(${where}, orderBy: [${record}OrderByInput!], offset: Int! = 0, limit: Int! = 100): [${record}!]! ${ACCESS}
    }`,
    type.create &&
      `input ${record}CreateInput { ${declared(type.create.fields)} }
      extend type Mutation { create${record}(data: ${record}CreateInput!): Boolean! ${ACCESS} }`,
    type.update &&
      `input ${record}UpdateInput { ${declared(type.update.fields).replaceAll('!', '')} }
      extend type Mutation { update${record}s(${where}!, data: ${record}UpdateInput!): Int! ${ACCESS} }`,
    type.delete && `extend type Mutation { delete${record}s(${where}!): Int! ${ACCESS} }`,
  ].join('\n')
}

/** Records have no nested fields, but may be asked for through fragments. */
function askedFields({ fieldNodes, fragments }: GraphQLResolveInfo): string[] {
  const namesIn = (set: SelectionSetNode | undefined): string[] =>
    (set?.selections ?? []).flatMap((selection) => {
      if (selection.kind === Kind.FIELD) return selection.name.value
      return namesIn(
        (selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments[selection.name.value])?.selectionSet,
      )
    })
  return [...new Set(fieldNodes.flatMap((node) => namesIn(node.selectionSet)))].filter((name) => name !== '__typename')
}

type Change = { where: Where; data: Values }
type Resolver = (_: unknown, args: Change, context: Context) => Promise<unknown>

function mutationsOf([name, type]: [string, RecordType]): [string, Resolver][] {
  const offered: [unknown, string, Resolver][] = [
    [type.create, `create${name}Record`, (_, { data }, context) => createRecord(context, name, data)],
    [type.update, `update${name}Records`, (_, { where, data }, context) => updateRecords(context, name, where, data)],
    [type.delete, `delete${name}Records`, (_, { where }, context) => deleteRecords(context, name, where)],
  ]
  return offered.flatMap(([isOffered, ...entry]) => (isOffered ? [entry] : []))
}

export const recordsApi = {
  typeDefs: Object.entries(RECORD_TYPES).map(typeDefsOf).join('\n'),
  resolvers: {
    Query: Object.fromEntries(
      Object.keys(RECORD_TYPES).map((name) => [
        `${lowerFirst(name)}Records`,
        (_: unknown, args: ListArgs, context: Context, info: GraphQLResolveInfo) =>
          readRecords(context, name, askedFields(info), args),
      ]),
    ),
    Mutation: Object.fromEntries(Object.entries(RECORD_TYPES).flatMap(mutationsOf)),
  },
}

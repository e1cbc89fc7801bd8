/** Writes a request for any field of the schema, so that tests need no list of fields. */
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isUnionType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLNamedType,
} from 'graphql'
import { entities } from '#server/gateway/entities/entities.ts'

/** By the name of the argument or input field. Anything else that is required gets a value that merely fits. */
export type Samples = Record<string, string>

const FITTING = { Int: '1', Float: '1', Boolean: 'true', DateTime: '"2030-01-01"', JSONObject: '{}' }

const isRequired = ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined

const inputs = (fields, samples: Samples) =>
  fields.filter(isRequired).map(({ name, type }) => `${name}: ${valueOf(name, type, samples)}`)

function valueOf(name: string, wrapped: GraphQLInputType, samples: Samples): string {
  const type = getNullableType(wrapped)
  if (isListType(type)) return `[${valueOf(name, type.ofType, samples)}]`
  if (isEnumType(type)) return type.getValues()[0].name
  if (isInputObjectType(type)) return `{ ${inputs(Object.values(type.getFields()), samples)} }`
  return FITTING[type.name] ?? JSON.stringify(samples[name] ?? '404')
}

/** Every field. An entity below the top is only named, since its own list is walked too. */
function selectionOf(type: GraphQLNamedType, samples: Samples, path: string[]): string {
  if (isLeafType(type)) return ''
  if (path.length && type.name in entities) return '{ __typename id }'
  if (path.includes(type.name)) return '{ __typename }'
  const below = [...path, type.name]
  if (isUnionType(type)) {
    // Variants may give one name two types, so each gets aliases of its own.
    const variants = type.getTypes().map((variant) => {
      const fields = Object.values(variant.getFields())
      return `... on ${variant} { ${fields.map((field) => `${variant}_${field.name}: ${requestFor(field, samples, below)}`).join(' ')} }`
    })
    return `{ __typename ${variants.join(' ')} }`
  }
  const fields = Object.values<GraphQLField<unknown, unknown>>(type.getFields())
  return `{ __typename ${fields.map((field) => requestFor(field, samples, below)).join(' ')} }`
}

export function requestFor(field: GraphQLField<unknown, unknown>, samples: Samples = {}, path: string[] = []) {
  const args = inputs(field.args, samples)
  return `${field.name}${args.length ? `(${args})` : ''} ${selectionOf(getNamedType(field.type), samples, path)}`
}

/** Each entity that an answer names, at any depth, as `Video 7`. */
export function entitiesIn(answer): string[] {
  if (typeof answer !== 'object' || answer === null) return []
  const own = answer.__typename in entities ? [`${answer.__typename} ${answer.id}`] : []
  return [...own, ...Object.values(answer).flatMap(entitiesIn)]
}

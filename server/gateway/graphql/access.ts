/** Every operation says who may call it, with `@access(to: […])`. One that does not stops the schema from being built. */
import {
  defaultFieldResolver,
  getDirectiveValues,
  GraphQLError,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql'
import { PERMISSIONS } from '#protocol/permissions.ts'
import { announce } from '../live-updates.ts'
import { audit } from '../operator/audit.ts'
import type { Context } from './context.ts'
import { ROLES, type Right } from './rights.ts'

type Field = GraphQLField<unknown, Context>
type Resolver = GraphQLFieldResolver<unknown, Context, object>

export const accessTypeDefs = /* GraphQL */ `
  "A role, or a permission that the operator grants. The operator has every permission."
  enum Right { ${[...Object.keys(ROLES), ...PERMISSIONS].join(' ')} }

  "The caller needs any one of these."
  directive @access(to: [Right!]!) on FIELD_DEFINITION
`

export const accessOf = (schema: GraphQLSchema, { astNode }: Field): Right[] | undefined =>
  astNode ? (getDirectiveValues(schema.getDirective('access')!, astNode)?.to as Right[] | undefined) : undefined

const isRole = (right: Right): right is keyof typeof ROLES => right in ROLES

const inWords = (needed: Right[]): string =>
  new Intl.ListFormat('en', { type: 'disjunction' }).format(
    needed.map((right) => (isRole(right) ? ROLES[right] : `a holder of ${right}`)),
  )

/** The first two messages are Orion's. */
function refusal(needed: Right[], { account, program }: Context): GraphQLError {
  const message = needed.includes('SESSION')
    ? 'User required'
    : needed.includes('ACCOUNT')
      ? 'Account required'
      : `Only ${inWords(needed)} may do this`
  const code = account || program ? 'FORBIDDEN' : 'UNAUTHENTICATED'
  return new GraphQLError(`Unauthorized: ${message}`, { extensions: { code, needs: needed } })
}

const guarded =
  (needed: Right[], resolve: Resolver): Resolver =>
  (source, args, context, info) => {
    if (!needed.some((right) => context.rights.has(right))) throw refusal(needed, context)
    return resolve(source, args, context, info)
  }

const audited =
  (resolve: Resolver): Resolver =>
  async (source, args, context, info) => {
    const result = await resolve(source, args, context, info)
    const { db, rights, account, program } = context
    const actor = { isOperator: rights.has('OPERATOR'), memberId: account?.membershipId, address: program }
    await audit(db, actor, info.fieldName, args)
    await announce(db, 'entities')
    return result
  }

const isOperators = (right: Right): boolean => !isRole(right) || right === 'OPERATOR'

/**
 * Puts the guards in front of the resolvers. A mutation that is among the operator's powers also goes in the audit log,
 * and wakes the subscriptions.
 */
export function withAccess(schema: GraphQLSchema): GraphQLSchema {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values<Field>(type.getFields())) {
      const needed = accessOf(schema, field)
      if (!needed?.length && roots.includes(type))
        throw new Error(`${type.name}.${field.name} must say who may call it, with @access(to: […])`)
      if (!needed || needed.includes('ANYONE')) continue

      const resolve: Resolver = field.resolve ?? defaultFieldResolver
      const isAudited = type === schema.getMutationType() && needed.some(isOperators)
      field.resolve = guarded(needed, isAudited ? audited(resolve) : resolve)
      if (field.subscribe) field.subscribe = guarded(needed, field.subscribe)
      // Introspection does not show where a directive is used.
      field.description = [field.description, `For ${inWords(needed)}.`].filter(Boolean).join(' ')
    }
  }
  return schema
}

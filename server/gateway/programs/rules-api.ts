import { randomUUID } from 'node:crypto'
import { parseAddress } from '#protocol/address.ts'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import { ensurePage, PAGE_ARGS, type Page } from '../operator/input.ts'
import { readOptions, setOption } from '../operator/options.ts'
import { ACTIONS, fieldsFor, RECORD_TYPES } from './record-types.ts'
import { checkedGrant, writesRules, type Grant } from './rules.ts'

const typeDefs = /* GraphQL */ `
  enum RecordAction { ${ACTIONS.join(' ')} }
  enum RecordType { ${Object.keys(RECORD_TYPES).join(' ')} }

  "This address may do these things with these fields of this type."
  type ProgramRule {
    id: String!
    address: String!
    type: RecordType!
    actions: [RecordAction!]!
    fields: [String!]!
    createdAt: DateTime!
  }

  type RecordTypeDescription {
    type: RecordType!
    description: String!
    actions: [RecordAction!]!
    fields: [String!]!
  }

  extend type Query {
    "What rules can name."
    recordTypes: [RecordTypeDescription!]! @access(to: ANYONE)
    "The latest first. A program gets only its own."
    programRules(${PAGE_ARGS}): [ProgramRule!]! @access(to: [PROGRAM, DELEGATE, OPERATOR])
    programDelegate: String @access(to: [DELEGATE, OPERATOR])
  }

  extend type Mutation {
    "Adds a rule, or replaces the one with \`id\`. Without \`fields\` it names all that the type has."
    setProgramRule(
      id: String
      address: String!
      type: RecordType!
      actions: [RecordAction!]!
      fields: [String!]
    ): ProgramRule! @access(to: [DELEGATE, OPERATOR])
    "Says whether there was such a rule."
    deleteProgramRule(id: String!): Boolean! @access(to: [DELEGATE, OPERATOR])
    "Names the one address that also writes rules and needs none. Null for nobody."
    setProgramDelegate(address: String): String @access(to: OPERATOR)
  }
`

function addressOf(text: string): string {
  const address = parseAddress(text.trim())
  if (!address) throw badInput('That is not an account’s address')
  return address
}

const Query = {
  recordTypes: () =>
    Object.entries(RECORD_TYPES).map(([type, described]) => ({
      type,
      description: described.doc,
      actions: ACTIONS.filter((action) => fieldsFor(described, action).length),
      fields: Object.keys(described.fields),
    })),

  programRules(_: unknown, page: Page, context: Context) {
    ensurePage(page)
    return context.db
      .selectFrom('programRule')
      .selectAll()
      .$if(!writesRules(context), (query) => query.where('address', '=', context.program))
      .orderBy('createdAt', 'desc')
      .orderBy('id')
      .offset(page.offset)
      .limit(page.limit)
      .execute()
  },

  programDelegate: async (_: unknown, __: unknown, { db }: Context) => (await readOptions(db)).delegate,
}

const Mutation = {
  async setProgramRule(
    _: unknown,
    { id, address, ...grant }: Grant & { id?: string | null; address: string },
    { db }: Context,
  ) {
    ensureNoNul(id)
    const rule = { address: addressOf(address), ...checkedGrant(grant) }
    const saved = await (
      id
        ? db.updateTable('programRule').set(rule).where('id', '=', id).returningAll()
        : db
            .insertInto('programRule')
            .values({ id: randomUUID(), ...rule })
            .returningAll()
    ).executeTakeFirst()
    if (!saved) throw badInput('There is no such rule; it may just have been deleted')
    return saved
  },

  async deleteProgramRule(_: unknown, { id }: { id: string }, { db }: Context) {
    ensureNoNul(id)
    return (await db.deleteFrom('programRule').where('id', '=', id).returning('id').execute()).length > 0
  },

  async setProgramDelegate(_: unknown, { address }: { address?: string | null }, { db }: Context) {
    const delegate = address ? addressOf(address) : null
    await setOption(db, 'delegate', delegate)
    return delegate
  },
}

export const rulesApi = { typeDefs, resolvers: { Query, Mutation } }

import { sql } from 'kysely'
import type { Account } from '../auth/sessions.ts'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import { OPERATORS } from '../graphql/operators.ts'
import { setBlocked } from './blocking.ts'
import { ensurePage, PAGE_ARGS, rationaleOf, type Page } from './input.ts'

const typeDefs = /* GraphQL */ `
  type GatewayAccount {
    id: String!
    membershipId: String!
    "Null until the index has it."
    member: Membership
    "Null without VIEW_ADMIN_SCHEMA."
    email: String
    registeredAt: DateTime!
    isBlocked: Boolean!
  }

  extend type Query {
    "The newest first. \`search\` is a part of the handle or, with VIEW_ADMIN_SCHEMA, of the e-mail address."
    gatewayAccounts(search: String, isBlocked: Boolean, ${PAGE_ARGS}): [GatewayAccount!]!
      @access(to: [BLOCK_ACCOUNTS, VIEW_ADMIN_SCHEMA])
  }

  extend type Mutation {
    "A blocked account is signed out, cannot sign in, and gets no e-mail. The rationale goes in the audit log."
    setAccountBlocked(memberId: String!, isBlocked: Boolean!, rationale: String): GatewayAccount!
      @access(to: BLOCK_ACCOUNTS)
  }
`

interface Search extends Page {
  search?: string | null
  isBlocked?: boolean | null
}

interface Blocking {
  memberId: string
  isBlocked: boolean
  rationale?: string | null
}

const seesEmail = ({ rights }: Context): boolean => rights.has('VIEW_ADMIN_SCHEMA')

function gatewayAccounts(_: unknown, { search, isBlocked, ...page }: Search, context: Context): Promise<Account[]> {
  ensurePage(page)
  ensureNoNul(search)
  const text = search?.trim()
  const matches = ['handle', ...(seesEmail(context) ? ['email'] : [])].map((column) =>
    OPERATORS.String.containsInsensitive!.condition(sql.id(column), text ?? ''),
  )
  return context.db
    .selectFrom('account')
    .leftJoin('Membership', 'Membership.id', 'account.membershipId')
    .selectAll('account')
    .$if(Boolean(text), (query) => query.where((where) => where.or(matches)))
    .$if(typeof isBlocked === 'boolean', (query) => query.where('isBlocked', '=', isBlocked!))
    .orderBy('registeredAt', 'desc')
    .orderBy('account.id')
    .offset(page.offset)
    .limit(page.limit)
    .execute()
}

async function setAccountBlocked(_: unknown, args: Blocking, { db, account: own }: Context): Promise<Account> {
  const { memberId, isBlocked } = args
  ensureNoNul(memberId)
  rationaleOf(args.rationale)
  const account = await db.selectFrom('account').selectAll().where('membershipId', '=', memberId).executeTakeFirst()
  if (!account) throw badInput('This member has no account here')
  if (account.id === own?.id) throw badInput('You cannot block the account that you are signed in with')
  await db.transaction().execute((tx) => setBlocked(tx, account.id, isBlocked))
  return { ...account, isBlocked }
}

const resolvers = {
  GatewayAccount: {
    member: ({ membershipId }: Account, _: unknown, { reader }: Context) => reader.byId('Membership', membershipId),
    email: ({ email }: Account, _: unknown, context: Context) => (seesEmail(context) ? email : null),
  },
  Query: { gatewayAccounts },
  Mutation: { setAccountBlocked },
}

export const accountsApi = { typeDefs, resolvers }

import { sql } from 'kysely'
import { PERMISSIONS, type Permission } from '#protocol/permissions.ts'
import { hashOf } from '../auth/secrets.ts'
import type { Database } from '../db/tables.ts'
import { forbidden, type Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import { ensurePage, PAGE_ARGS, type Page } from './input.ts'

const CHANGE = `(
  "An account’s id, the id that \`/anonymous-auth\` gave a script, or a \`PermissionHolder\`’s."
  userId: String
  "In place of \`userId\`."
  memberId: String
  permissions: [OperatorPermission!]
): GrantOrRevokeOperatorPermissionsResult!`

const typeDefs = /* GraphQL */ `
  enum OperatorPermission { ${PERMISSIONS.join(' ')} }

  type GrantOrRevokeOperatorPermissionsResult {
    newPermissions: [OperatorPermission!]!
  }

  type PermissionHolder {
    "Cannot sign anyone in."
    id: String!
    "Null for a script with an anonymous user’s id."
    member: Membership
    permissions: [OperatorPermission!]!
  }

  extend type Query {
    permissionHolders(${PAGE_ARGS}): [PermissionHolder!]!
      @access(to: [GRANT_OPERATOR_PERMISSIONS, REVOKE_OPERATOR_PERMISSIONS, VIEW_ADMIN_SCHEMA])
  }

  extend type Mutation {
    "A caller grants only what they hold."
    grantPermissions${CHANGE} @access(to: GRANT_OPERATOR_PERMISSIONS)
    revokePermission${CHANGE} @access(to: REVOKE_OPERATOR_PERMISSIONS)
  }
`

interface Change {
  userId?: string | null
  memberId?: string | null
  permissions?: Permission[] | null
}

async function holderOf(db: Database, { userId, memberId }: Change): Promise<string> {
  ensureNoNul(userId, memberId)
  if (!userId === !memberId) throw badInput('Give either userId or memberId')
  const { rows } = await (
    userId
      ? sql<{ id: string }>`select id_hash as id from visitor where id_hash in (${userId}, ${hashOf(userId)})
          union all select visitor_id_hash from account where id = ${userId}`
      : sql<{ id: string }>`select visitor_id_hash as id from account where membership_id = ${memberId}`
  ).execute(db)
  if (!rows[0]) throw badInput(userId ? 'There is no user with this id' : 'This member has no account here')
  return rows[0].id
}

async function heldBy(db: Database, holder: string): Promise<{ newPermissions: Permission[] }> {
  const held = await db.selectFrom('operatorGrant').select('permission').where('visitorIdHash', '=', holder).execute()
  return { newPermissions: PERMISSIONS.filter((name) => held.some(({ permission }) => permission === name)) }
}

const resolvers = {
  PermissionHolder: {
    member: ({ membershipId }: { membershipId: string | null }, _: unknown, { reader }: Context) =>
      membershipId === null ? null : reader.byId('Membership', membershipId),
  },
  Query: {
    permissionHolders(_: unknown, page: Page, { db }: Context) {
      ensurePage(page)
      return db
        .selectFrom('operatorGrant as held')
        .leftJoin('account', 'account.visitorIdHash', 'held.visitorIdHash')
        .select([
          'held.visitorIdHash as id',
          'membershipId',
          sql`array_agg(permission order by permission)`.as('permissions'),
        ])
        .groupBy(['held.visitorIdHash', 'membershipId'])
        .orderBy('membershipId')
        .orderBy('held.visitorIdHash')
        .offset(page.offset)
        .limit(page.limit)
        .execute()
    },
  },
  Mutation: {
    async grantPermissions(_: unknown, change: Change, { db, rights }: Context) {
      const permissions = change.permissions ?? []
      const lacking = permissions.find((permission) => !rights.has(permission))
      if (lacking) throw forbidden(`Only a holder of ${lacking} can grant it`)
      const holder = await holderOf(db, change)
      await sql`insert into operator_grant select ${holder}, unnest(${permissions}::text[])
        on conflict do nothing`.execute(db)
      return heldBy(db, holder)
    },

    async revokePermission(_: unknown, change: Change, { db }: Context) {
      const holder = await holderOf(db, change)
      await sql`delete from operator_grant
        where visitor_id_hash = ${holder} and permission = any(${change.permissions ?? []})`.execute(db)
      return heldBy(db, holder)
    },
  },
}

export const permissionsApi = { typeDefs, resolvers }

/** What a caller is. It is looked up for every request, so taking a right away works at once. */
import { sql } from 'kysely'
import { PERMISSIONS, type Permission } from '#protocol/permissions.ts'
import type { Account } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import type { Viewer } from './visibility.ts'

/** Each with the words by which a refusal names it. */
export const ROLES = {
  ANYONE: 'anyone',
  SESSION: 'a visitor with a session',
  ACCOUNT: 'a signed-in member',
  CURATOR: 'a curator',
  CONTENT_LEAD: 'the content lead',
  FORUM_MODERATOR: 'a forum moderator',
  PROGRAM: 'a program that has signed in',
  DELEGATE: 'the operator’s delegate',
  OPERATOR: 'the operator',
}

export type Right = keyof typeof ROLES | Permission

export interface Caller {
  account?: Account | null
  visitorIdHash?: string | null
  /** The session's. */
  idHash?: string
  /** The address that a program has signed in with. */
  program?: string | null
}

export interface Standing {
  rights: ReadonlySet<Right>
  viewer: Viewer
}

interface Facts {
  /** Null unless the account's key still controls its membership. */
  memberId: string | null
  groups: string[]
  ledGroups: string[]
  permissions: Permission[]
  isOperator: boolean
  isDelegate: boolean
}

async function factsOf(db: Database, caller: Caller, secretHash: string | undefined): Promise<Facts> {
  const { account, visitorIdHash = null, idHash = null, program } = caller
  const roles = sql`select group_id from worker where membership_id = member.id and is_active`
  const { rows } = await sql<Facts>`select
      member.id as member_id,
      array(${roles}) as groups,
      array(${roles} and is_lead) as led_groups,
      array(select permission from operator_grant where visitor_id_hash = ${visitorIdHash}) as permissions,
      exists (
        select from operator_session
        where session_id_hash = ${idHash} and secret_hash = ${secretHash ?? null} and expires_at > ${new Date()}
      ) as is_operator,
      exists (
        select from operator_option
        where name = 'delegate' and value #>> '{}' = ${program ?? account?.joystreamAccount ?? null}
      ) as is_delegate
    from (select) caller left join membership member
      on member.id = ${account?.membershipId ?? null} and member.controller_account = ${account?.joystreamAccount ?? null}
  `.execute(db)
  return rows[0]!
}

/** Whoever may decide on hidden content must see it. */
const SEE_HIDDEN_CONTENT: Right[] = [
  'CURATOR',
  'VIEW_CURATOR_SCHEMA',
  'VIEW_ADMIN_SCHEMA',
  'RESTORE_CONTENT',
  'SET_SUPPORTED_CATEGORIES',
]

export async function standingOf(db: Database, caller: Caller, operatorSecretHash?: string): Promise<Standing> {
  const { memberId, groups, ledGroups, permissions, isOperator, isDelegate } = await factsOf(
    db,
    caller,
    operatorSecretHash,
  )
  const roles: Record<keyof typeof ROLES, unknown> = {
    ANYONE: true,
    SESSION: caller.visitorIdHash,
    ACCOUNT: caller.account,
    CURATOR: groups.includes('contentWorkingGroup'),
    CONTENT_LEAD: ledGroups.includes('contentWorkingGroup'),
    FORUM_MODERATOR: groups.includes('forumWorkingGroup'),
    PROGRAM: caller.program,
    DELEGATE: isDelegate,
    OPERATOR: isOperator,
  }
  const rights = new Set<Right>([
    ...Object.entries(roles).flatMap(([role, isHeld]) => (isHeld ? (role as Right) : [])),
    ...(isOperator ? PERMISSIONS : permissions),
  ])
  return {
    rights,
    viewer: {
      memberId,
      seesHiddenContent: SEE_HIDDEN_CONTENT.some((right) => rights.has(right)),
      seesHiddenForum: rights.has('FORUM_MODERATOR') || rights.has('VIEW_ADMIN_SCHEMA'),
    },
  }
}

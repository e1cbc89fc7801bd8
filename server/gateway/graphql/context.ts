import { GraphQLError } from 'graphql'
import type { Account } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import { Reader } from './reader.ts'
import { VISITOR, type Viewer } from './visibility.ts'

export interface Context {
  db: Database
  account: Account | null
  reader: Reader
  /** Sees what a visitor sees, whoever is asking. */
  publicReader: Reader
}

/** For what only a signed-in member may ask. */
export function accountOf({ account }: Context): Account {
  if (!account) throw new GraphQLError('Unauthorized: Account required', { extensions: { code: 'UNAUTHENTICATED' } })
  return account
}

/** An account has its member's rights only while its key controls that membership. */
async function viewerOf(db: Database, { membershipId, joystreamAccount }: Account): Promise<Viewer> {
  const member = await db
    .selectFrom('Membership')
    .leftJoin('Worker', (join) =>
      join
        .onRef('Worker.membershipId', '=', 'Membership.id')
        .on('groupId', '=', 'contentWorkingGroup')
        .on('isActive', '=', true),
    )
    .select('Worker.id as workerId')
    .where('Membership.id', '=', membershipId)
    .where('controllerAccount', '=', joystreamAccount)
    .executeTakeFirst()
  return member ? { memberId: membershipId, isCurator: member.workerId !== null } : VISITOR
}

export async function createContext(db: Database, account: Account | null): Promise<Context> {
  const publicReader = new Reader(db, VISITOR)
  return { db, account, publicReader, reader: account ? new Reader(db, await viewerOf(db, account)) : publicReader }
}

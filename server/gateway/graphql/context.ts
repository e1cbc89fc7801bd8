import type { Keypair } from '@polkadot/util-crypto/types'
import { GraphQLError } from 'graphql'
import type { Account, Session } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import type { IndexDelay } from '../indexer/delay.ts'
import { Reader } from './reader.ts'
import { VISITOR, type Viewer } from './visibility.ts'

/** What a running gateway has besides its database. */
export interface Extras {
  /** What the gateway signs app actions with. */
  appKey?: Keypair
  indexDelay?: IndexDelay
}

export interface Context extends Extras {
  db: Database
  account: Account | null
  /** Anyone with a session has one, signed in or not. */
  visitorIdHash: string | null
  reader: Reader
  /** Sees what a visitor sees, whoever is asking. */
  publicReader: Reader
}

export const unauthorized = (needed: 'User' | 'Account'): GraphQLError =>
  new GraphQLError(`Unauthorized: ${needed} required`, { extensions: { code: 'UNAUTHENTICATED' } })

export const forbidden = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'FORBIDDEN' } })

/** For what only a signed-in member may ask. */
export function accountOf({ account }: Context): Account {
  if (!account) throw unauthorized('Account')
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

export async function createContext(
  db: Database,
  caller: Pick<Session, 'account' | 'visitorIdHash'> | null,
  extras: Extras = {},
): Promise<Context> {
  const { account = null, visitorIdHash = null } = caller ?? {}
  const publicReader = new Reader(db, VISITOR)
  const reader = account ? new Reader(db, await viewerOf(db, account)) : publicReader
  return { ...extras, db, account, visitorIdHash, publicReader, reader }
}

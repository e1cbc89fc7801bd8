import { isDeepStrictEqual } from 'node:util'
import type { Keypair } from '@polkadot/util-crypto/types'
import { GraphQLError } from 'graphql'
import type { ReadChain } from '#protocol/publishing.ts'
import type { Leaders } from '../audience/trends.ts'
import type { Account } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import type { Faucet } from '../faucet/faucet.ts'
import type { IndexDelay } from '../indexer/delay.ts'
import type { GatewaySettings } from '../settings.ts'
import { Reader } from './reader.ts'
import { standingOf, type Caller, type Right } from './rights.ts'
import { VISITOR } from './visibility.ts'

/** What a running gateway has besides its database. */
export interface Extras {
  /** What the gateway signs app actions with. */
  appKey?: Keypair
  indexDelay?: IndexDelay
  leaders?: Leaders
  /** For what no event carries, and so the index lacks. */
  readChain?: ReadChain
  rateLimits?: GatewaySettings['rateLimits']
  /** Who the request counts against. */
  callerAddress?: string
  faucet?: Pick<Faucet, 'funds'>
  operatorSecretHash?: string
}

export interface Context extends Extras {
  db: Database
  account: Account | null
  /** Anyone with a session has one, signed in or not. */
  visitorIdHash: string | null
  sessionIdHash: string | null
  /** The address that a program has signed in with. */
  program: string | null
  rights: ReadonlySet<Right>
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

export async function createContext(db: Database, caller: Caller | null, extras: Extras = {}): Promise<Context> {
  const { account = null, visitorIdHash = null, idHash: sessionIdHash = null, program = null } = caller ?? {}
  const { rights, viewer } = caller
    ? await standingOf(db, caller, extras.operatorSecretHash)
    : { rights: new Set<Right>(['ANYONE']), viewer: VISITOR }
  const publicReader = new Reader(db, VISITOR)
  const reader = isDeepStrictEqual(viewer, VISITOR) ? publicReader : new Reader(db, viewer)
  return { ...extras, db, account, visitorIdHash, sessionIdHash, program, rights, publicReader, reader }
}

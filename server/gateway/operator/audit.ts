/** The log of what is done with the operator's powers. Nothing in the API changes or deletes an entry. */
import { hashOf } from '../auth/secrets.ts'
import type { Database } from '../db/tables.ts'

export interface Actor {
  isOperator: boolean
  memberId?: string | null
  /** A program's. */
  address?: string | null
}

function storable(key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value
  // An anonymous user's id signs them in.
  if (key === 'userId' && !/^[\da-f]{64}$/.test(value)) return hashOf(value)
  // JSON in PostgreSQL holds neither U+0000 nor half a surrogate pair.
  return value.replace(/[\0\p{Surrogate}]/gu, '\uFFFD')
}

export async function audit(db: Database, actor: Actor, action: string, args: object = {}): Promise<void> {
  await db
    .insertInto('auditEntry')
    .values({ ...actor, action, arguments: JSON.parse(JSON.stringify(args, storable)) as object })
    .execute()
}

import { PERSONAL_DATA } from '../personal-data.ts'
import type { AuthServices } from './route-kit.ts'
import type { Account } from './sessions.ts'

const FORMAT = 1

/** All that the gateway keeps about a person, except what could help someone who finds the file to sign in. */
export async function collectAccountData({ db, sessions, settings }: AuthServices, account: Account): Promise<object> {
  const { id, email, isEmailConfirmed, membershipId, joystreamAccount, registeredAt } = account
  const artifacts = await db.selectFrom('encryptionArtifacts').select('accountId').where('accountId', '=', id).execute()
  const parts = await Promise.all(
    PERSONAL_DATA.map(async ({ name, collect }) => [name, await collect(db, account)] as const),
  )
  return {
    format: FORMAT,
    gateway: settings.appName,
    exportedAt: new Date(),
    account: {
      id,
      email,
      isEmailConfirmed,
      membershipId,
      joystreamAccount,
      registeredAt,
      hasPassword: artifacts.length > 0,
    },
    sessions: (await sessions.list(id)).map(({ userAgent, startedAt, lastUsedAt }) => ({
      userAgent,
      startedAt,
      lastUsedAt,
    })),
    ...Object.fromEntries(parts),
  }
}

import { forgetExpiredTokens } from '../programs/tokens.ts'
import { forgetOldCounts } from '../rate-counts.ts'
import { hoursAgo } from '../time.ts'
import type { AuthServices } from './route-kit.ts'
import { forgetAbsentVisitors } from './visitors.ts'

/** Longer than any `clockToleranceSeconds`, so that raising it never lets an old request in again. */
const SPENT_REQUEST_HOURS = 2

/** Deletes what has expired. No check depends on this having run. */
export async function sweep({ db, sessions, settings }: Omit<AuthServices, 'mailer'>): Promise<void> {
  await sessions.removeExpired()
  await forgetAbsentVisitors(db)
  await forgetExpiredTokens(db)
  await forgetOldCounts(db)
  await db.deleteFrom('spentRequest').where('signedAt', '<', hoursAgo(SPENT_REQUEST_HOURS)).execute()
  await db.deleteFrom('emailToken').where('issuedAt', '<', hoursAgo(settings.emailTokenHours)).execute()
  const windows = Object.values(settings.faucetLimits || {}).map(({ hours }) => hours)
  await db
    .deleteFrom('faucetGift')
    .where('givenAt', '<', hoursAgo(Math.max(0, ...windows)))
    .execute()
}

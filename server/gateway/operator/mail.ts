import type { Database } from '../db/tables.ts'
import { createMailer, type Mailer } from '../mail/mailer.ts'
import type { GatewaySettings } from '../settings.ts'
import { hoursAgo } from '../time.ts'
import { shownName } from './options.ts'

export const MAIL_FAILURE_DAYS = 30
const MAX_REASON_LENGTH = 300

/** A server's answer often quotes the address, which must not outlive its account. */
function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  return message
    .slice(0, 4 * MAX_REASON_LENGTH)
    .replace(/\S+@\S+/g, '(address)')
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, MAX_REASON_LENGTH)
}

/** A mailer that writes under the name that the operator chose, and notes its failures for the dashboard. */
export const operatedMailer = (db: Database, settings: GatewaySettings): Mailer => ({
  link: createMailer(settings).link,
  async send(letter) {
    try {
      await createMailer({ ...settings, appName: await shownName(db, settings) }).send(letter)
    } catch (error) {
      await db
        .insertInto('mailFailure')
        .values({ reason: reasonOf(error) })
        .execute()
      throw error
    }
  },
})

export async function forgetOldMailFailures(db: Database): Promise<void> {
  await db
    .deleteFrom('mailFailure')
    .where('failedAt', '<', hoursAgo(MAIL_FAILURE_DAYS * 24))
    .execute()
}

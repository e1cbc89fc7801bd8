import { AUDIENCE_DATA } from './audience/personal-data.ts'
import type { Account } from './auth/sessions.ts'
import { CURATION_DATA } from './curation/personal-data.ts'
import type { Database } from './db/tables.ts'
import { FORUM_DATA } from './forum/personal-data.ts'
import { NOTIFICATION_DATA } from './notifications/personal-data.ts'
import { OPERATOR_DATA } from './operator/personal-data.ts'
import { REPORT_DATA } from './reports/personal-data.ts'

/**
 * What one area of the gateway keeps about a person. Its tables refer to `account`, or to `visitor` with
 * `on update cascade`, and always `on delete cascade`: that is how deleting an account reaches them.
 */
export interface PersonalData {
  /** Its key in the file that `GET /account-data` gives. */
  name: string
  collect: (db: Database, account: Account) => Promise<unknown>
  /** Moves an anonymous visitor's rows to the account that they log in to. What it leaves behind is deleted. */
  adopt?: (tx: Database, fromVisitorIdHash: string, toVisitorIdHash: string) => Promise<unknown>
}

export const PERSONAL_DATA: PersonalData[] = [
  ...AUDIENCE_DATA,
  NOTIFICATION_DATA,
  FORUM_DATA,
  REPORT_DATA,
  OPERATOR_DATA,
  CURATION_DATA,
]

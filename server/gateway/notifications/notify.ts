import { sql, type RawBuilder } from 'kysely'
import { eventId } from '#protocol/ids.ts'
import { defaultPreference, KINDS, type NotificationKind } from '#protocol/notifications.ts'
import type { Database } from '../db/tables.ts'
import { readOnce } from '../indexer/buffering.ts'
import type { EventContext } from '../indexer/handler.ts'
import { HOUR_MS } from '../time.ts'

export const KEPT_MS = 90 * 24 * HOUR_MS
/** After this long an e-mail is no news, and is given up. */
export const MAILED_WITHIN_MS = 24 * HOUR_MS

const MAX_REASON = 1000

/** A condition on `account`. */
export type Audience = RawBuilder<boolean>

export const member = (id: string | null | undefined): Audience => sql`account.membership_id = ${id ?? null}`

/** Most of the chain's members have none at this gateway, and to ask is much cheaper than to notify nobody. */
export const hasAccount = (db: Database, memberId: string): Promise<unknown> =>
  readOnce(db, `account of ${memberId}`, () =>
    db.selectFrom('account').select('id').where('membershipId', '=', memberId).executeTakeFirst(),
  )

/** Someone who followed or signed up after an event is not told of it. The chain's clock is allowed to be a little behind. */
export const before = (column: string, time: Date): RawBuilder<boolean> =>
  sql`${sql.ref(column)} <= ${time}::timestamptz + interval '1 minute'`

interface Notice {
  to: Audience
  /** The id of the entity that `subjects.ts` names for the kind. */
  subjectId: string | bigint
  /** The member who did it. Nobody is told of their own doing. */
  actorId?: string | bigint | null
  reason?: string | null
}

/** Where one event gives a member several notifications, the first that they want is the one they get. */
export const notify = (
  { db, block, index, time }: EventContext,
  kind: NotificationKind,
  notice: Notice,
): Promise<void> => notifyOf(db, { id: eventId(block, index), time }, kind, notice)

/** Also for what happens off chain. The id has the form of an event's. */
export async function notifyOf(
  db: Database,
  { id, time }: { id: string; time: Date },
  kind: NotificationKind,
  { to, subjectId, actorId, reason }: Notice,
): Promise<void> {
  if (Date.now() - time.getTime() > KEPT_MS) return
  const { topic } = KINDS[kind]
  const { inApp, byEmail } = defaultPreference(topic)
  const actor = actorId?.toString() ?? null
  await sql`
    insert into notification (account_id, id, kind, created_at, subject_id, actor_id, reason, in_app, mail_due_at)
    select account.id, ${id}, ${kind}, ${time}, ${String(subjectId)}, ${actor},
      ${reason?.slice(0, MAX_REASON) || null}, wants.in_app, case when wants.by_email then now() end
    from account
    left join notification_preference chosen on chosen.account_id = account.id and chosen.topic = ${topic},
    lateral (
      select coalesce(chosen.in_app, ${inApp}) as in_app,
        account.is_email_confirmed and coalesce(chosen.by_email, ${byEmail}) as by_email
    ) wants
    where (${to}) and (wants.in_app or wants.by_email)
      and account.membership_id is distinct from ${actor} and ${before('account.registeredAt', time)}
    on conflict do nothing`.execute(db)
}

/** Sends each member what they have not read in the app, gathered into one e-mail. */
import { sql } from 'kysely'
import { KINDS } from '#protocol/notifications.ts'
import type { Logger } from '#server/service/log.ts'
import type { Account } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import { createContext } from '../graphql/context.ts'
import type { Letter } from '../mail/letter.ts'
import type { Mailer } from '../mail/mailer.ts'
import { describe, inboxOf, type Notification } from './inbox.ts'
import { KEPT_MS, MAILED_WITHIN_MS } from './notify.ts'
import { newUnsubscribeToken } from './unsubscribe.ts'

const ITEMS_PER_LETTER = 20

function sentenceOf({ kind, actorName, title }: Notification): string {
  const values = [actorName ?? 'Someone', title ?? 'Untitled']
  return KINDS[kind].sentence.replace(/\{(\d)\}/g, (_, position: string) => values[Number(position)]!)
}

function letterOf({ link }: Mailer, to: string, items: Notification[], token: string): Letter {
  const unsubscribeUrl = link(`/unsubscribe?${new URLSearchParams({ token })}`)
  return {
    to,
    subject: sentenceOf(items[0]!) + (items.length > 1 ? `, and ${items.length - 1} more` : ''),
    body: items.flatMap((item) => [
      { label: sentenceOf(item), url: link(item.path) },
      ...(item.excerpt ? [item.excerpt] : []),
    ]),
    footer: [
      { label: 'Choose what you get', url: link('/settings/notifications') },
      { label: 'Unsubscribe', url: unsubscribeUrl },
    ],
    headers: { 'List-Unsubscribe': `<${unsubscribeUrl}>` },
  }
}

/** Takes what is due by putting it off, so that it is tried again after a failure or a crash, and by one process at a time. */
async function mailMember(db: Database, mailer: Mailer, account: Account): Promise<void> {
  const context = await createContext(db, { account, visitorIdHash: account.visitorIdHash })
  const own = db.updateTable('notification').where('accountId', '=', account.id)
  const due = inboxOf(context, account.id).where('mailDueAt', '<=', sql<Date>`now()`)
  const rows = await own
    .set({ mailDueAt: sql`now() + interval '10 minutes'` })
    .where('mailDueAt', '<=', sql<Date>`now()`)
    .where('id', 'in', due.select('id').orderBy('createdAt').limit(ITEMS_PER_LETTER))
    .returningAll()
    .execute()
  const items = await describe(
    context,
    rows.toSorted((a, b) => +a.createdAt - +b.createdAt),
  )
  if (!items.length) return
  await mailer.send(letterOf(mailer, account.email, items, await newUnsubscribeToken(db, account.id)))
  await own
    .set({ mailDueAt: null })
    .where(
      'id',
      'in',
      items.map(({ id }) => id),
    )
    .execute()
}

export async function sendDigests(db: Database, mailer: Mailer, log: Logger): Promise<void> {
  await db
    .updateTable('notification')
    .set({ mailDueAt: null })
    .where('mailDueAt', 'is not', null)
    .where('createdAt', '<', new Date(Date.now() - MAILED_WITHIN_MS))
    .execute()
  const accounts = await db
    .selectFrom('account')
    .selectAll()
    .where('isEmailConfirmed', '=', true)
    .where('isBlocked', '=', false)
    .where(
      'id',
      'in',
      db
        .selectFrom('notification')
        .select('accountId')
        .where('mailDueAt', '<=', sql<Date>`now()`),
    )
    .execute()
  for (const account of accounts)
    await mailMember(db, mailer, account).catch((err: unknown) =>
      log.error({ err }, 'Cannot send notifications by e-mail'),
    )
}

export async function forgetOldNotifications(db: Database): Promise<void> {
  const oldest = new Date(Date.now() - KEPT_MS)
  await db.deleteFrom('notification').where('createdAt', '<', oldest).execute()
  await db.deleteFrom('unsubscribeToken').where('createdAt', '<', oldest).execute()
}

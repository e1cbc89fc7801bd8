/** Orion's accounts, and what hangs on them. Artifacts go over byte for byte, so old passwords open them. */
import { sql } from 'kysely'
import type { Topic } from '#protocol/notifications.ts'
import { PERMISSIONS } from '#protocol/permissions.ts'
import { hashOf, randomId } from '../auth/secrets.ts'
import type { Database } from '../db/tables.ts'
import type { OrionData } from './orion-data.ts'
import { addRows, type ImportReport } from './orion-report.ts'

/** Each topic that Orion has too, by its name there. */
const TOPICS: Record<string, Topic> = {
  videoPosted: 'newVideos',
  videoCommentCreated: 'comments',
  replyToComment: 'replies',
  videoExcludedFromApp: 'moderation',
}

/** The accounts that this gateway now has, by the id of their user in Orion. */
type Owners = Map<string, { accountId: string; visitorIdHash: string }>

async function takeAccounts(tx: Database, orion: OrionData, report: ImportReport): Promise<Owners> {
  // Orion tells apart two spellings of an address. Here the confirmed one wins, or else the older.
  const accounts = orion
    .rowsOf('Account')
    .toSorted((a, b) => Number(!a.isEmailConfirmed) - Number(!b.isEmailConfirmed) || +a.registeredAt - +b.registeredAt)
  await addRows(
    tx,
    'visitor',
    accounts.map(({ userId }) => ({ idHash: hashOf(userId) })),
  )
  const rows = accounts.map((account) => ({
    id: account.id,
    visitorIdHash: hashOf(account.userId),
    email: account.email,
    isEmailConfirmed: account.isEmailConfirmed ?? false,
    isBlocked: account.isBlocked ?? false,
    membershipId: account.membershipId,
    joystreamAccount: account.joystreamAccount,
    registeredAt: account.registeredAt,
  }))
  const added = new Set((await addRows(tx, 'account', rows)).map(({ id }) => id))
  report.took('accounts', added.size)

  const here = await tx
    .selectFrom('account')
    .select(['id', 'visitorIdHash', 'membershipId'])
    .where(sql<boolean>`id = any(${accounts.map(({ id }) => id)})`)
    .execute()
  const byId = new Map(here.map((account) => [account.id, account]))
  const owners: Owners = new Map()
  for (const { id, userId, email, membershipId } of accounts) {
    const found = byId.get(id)
    if (found?.membershipId === membershipId) owners.set(userId, { accountId: id, visitorIdHash: found.visitorIdHash })
    else
      report.left.push(
        `The account ${JSON.stringify(email)} of member ${membershipId}: another has that e-mail address, membership or key. Keep the file, which may hold the only copy of this key`,
      )
  }
  report.leftOut('Accounts', owners.size - added.size, 'they are here already, and stay as they are')

  // Only for new accounts: one that was here may have changed its password or its mind since.
  const artifacts = orion.rowsOf('EncryptionArtifacts')
  const wanted = artifacts.filter(({ accountId }) => added.has(accountId))
  const keys = await addRows(
    tx,
    'encryptionArtifacts',
    wanted.map(({ id, ...rest }) => ({ lookupId: id, ...rest })),
  )
  report.took('encrypted keys', keys.length)
  report.leftOut('Encrypted keys', artifacts.length - keys.length, 'their accounts were not taken')

  const preferences = accounts
    .filter(({ id, userId }) => added.has(id) && owners.has(userId))
    .flatMap(({ id, notificationPreferences }) =>
      Object.entries(TOPICS).flatMap(([name, topic]) => {
        const chosen = notificationPreferences?.[name]
        return chosen ? { accountId: id, topic, inApp: chosen.inAppEnabled, byEmail: chosen.emailEnabled } : []
      }),
    )
  report.took('notification preferences', (await addRows(tx, 'notificationPreference', preferences)).length)
  return owners
}

async function takePermissions(tx: Database, orion: OrionData, owners: Owners, report: ImportReport): Promise<void> {
  const granted = orion.rowsOf('User').flatMap(({ id, permissions }) => permissions!.map((name) => ({ id, name })))
  const rows = granted.flatMap(({ id, name }) => {
    const [owner, permission] = [owners.get(id), PERMISSIONS.find((known) => known === name)]
    return owner && permission ? { visitorIdHash: owner.visitorIdHash, permission } : []
  })
  report.took('permissions', (await addRows(tx, 'operatorGrant', rows)).length)
  report.leftOut('Permissions', granted.length - rows.length, 'their users have no account, or they mean nothing here')
}

async function takeFollows(tx: Database, orion: OrionData, owners: Owners, report: ImportReport): Promise<void> {
  const follows = orion.rowsOf('ChannelFollow')
  const rows = follows.flatMap(({ userId, channelId, timestamp }) => {
    const owner = owners.get(userId ?? '')
    return owner ? { accountId: owner.accountId, channelId, followedAt: timestamp } : []
  })
  // The trigger counts into the index, which is empty or not there yet.
  await sql`alter table channel_follow disable trigger user`.execute(tx)
  report.took('follows', (await addRows(tx, 'channelFollow', rows)).length)
  await sql`alter table channel_follow enable trigger user`.execute(tx)
  report.leftOut('Follows', follows.length - rows.length, 'they belong to no account')
}

async function takeReports(tx: Database, orion: OrionData, owners: Owners, report: ImportReport): Promise<void> {
  // A visitor's id signs them in, so one without an account gets an id that nobody knows.
  const salt = randomId()
  const rows = orion.rowsOf('Report').flatMap(({ id, userId, ip, videoId, channelId, timestamp, rationale }) => {
    const subjectId = videoId ?? channelId
    const reporter = owners.get(userId ?? '') ?? { accountId: null, visitorIdHash: hashOf(salt + (userId ?? ip ?? id)) }
    const entity = videoId ? ('Video' as const) : ('Channel' as const)
    return subjectId ? { id: `orion-${id}`, entity, subjectId, ...reporter, rationale, createdAt: timestamp } : []
  })
  await addRows(
    tx,
    'visitor',
    rows.map(({ visitorIdHash }) => ({ idHash: visitorIdHash })),
  )
  const { length } = await addRows(tx, 'report', rows)
  report.took('reports', length)
  report.leftOut('Reports', orion.rowsOf('Report').length - length, 'they repeat another, or are about nothing')
}

export async function takePeople(tx: Database, orion: OrionData, report: ImportReport): Promise<void> {
  const owners = await takeAccounts(tx, orion, report)
  for (const take of [takePermissions, takeFollows, takeReports]) await take(tx, orion, owners, report)
}

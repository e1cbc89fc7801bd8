/** Export, import and reindex. The tables are whichever the migrations make, so a new one is tested without a mention. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import wallet from '#protocol/fixtures/wallet.json' with { type: 'json' }
import { lookupIdOf, unsealEntropy } from '#protocol/wallet/cipher.ts'
import { writePrivateFile } from '#server/service/durable-files.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { Browser } from '#server/testing/accounts.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { playable, startCommunity } from '#server/testing/content.ts'
import { hasPostgres, newPostgresDatabase } from '#server/testing/postgres.ts'
import { snapshotOf, snapshotOfIndex } from '#server/testing/snapshots.ts'
import { lifetime } from '#server/testing/started.ts'
import { openDatabase } from '../db/open.ts'
import { setExcluded } from '../operator/exclusions.ts'
import { readOptions, setOption } from '../operator/options.ts'
import { exportData } from './export.ts'
import { importOwn } from './import.ts'
import { importOrion } from './orion.ts'
import { ownTables } from './own-tables.ts'
import { readExport } from './read-export.ts'
import { restartIndex } from './reindex.ts'

const world = await startCommunity()
const { ask, gateway } = world
const { db } = gateway

/** The other kind of database, where there is one. */
const other = lifetime.own(
  await openDatabase(hasPostgres && !db.engine.isShared ? await newPostgresDatabase() : undefined),
)
const { rows: made } = await sql`select tablename as name from pg_tables where schemaname = current_schema()`.execute(
  other,
)
const TABLES = made.map(({ name }) => name).filter((name) => !['format', 'index_state', 'rate_count'].includes(name))

const member = await world.member()
const channel = await world.channel(member)
const [video, excluded] = [await world.video(channel, playable(), 2), await world.video(channel, playable(), 2)]
await world.comment(await world.member(), video, 'Hello')
await ask(
  `mutation ($videoId: String!, $channelId: String!) {
    addVideoView(videoId: $videoId) { added }
    followChannel(channelId: $channelId) { added }
    reportVideo(videoId: $videoId, rationale: "It’s \\"odd\\",\\n🙂 \\\\") { id }
  }`,
  { videoId: video.id, channelId: channel.id },
  member,
)
await setExcluded(db, 'Video', [excluded.id], true)
await setOption(db, 'delegate', null)

function saved(content: string | Buffer | object) {
  const file = join(scratchFolder(), 'export.json')
  writeFileSync(file, typeof content === 'string' || content instanceof Buffer ? content : JSON.stringify(content))
  return file
}

async function exported(source = db) {
  const file = join(scratchFolder(), 'export.json')
  await exportData(source, (text) => writePrivateFile(file, text))
  return file
}

async function take(file: string, target = db, options = { replace: true }) {
  const source = await readExport(file)
  return 'tributaryExport' in source ? importOwn(target, source, options) : importOrion(target, source)
}

const SAMPLES = {
  text: "'x'",
  'text[]': `'{a,"b,c",NULL}'`,
  bigint: '9007199254740993',
  numeric: '123456789012345678901234567890',
  'double precision': '0.30000000000000004',
  boolean: 'true',
  jsonb: `'[null, {"a": 1}]'`,
  date: "'2020-01-02'",
  'timestamp with time zone': "'2020-01-02 03:04:05.678901+05'",
  uuid: 'gen_random_uuid()',
}

/** Gives each empty table a row that is hard to carry. A reference takes the value of any row that it can refer to. */
async function fillEmptyTables(target) {
  for (const { name, columns } of await ownTables(target)) {
    const { rows: references } = await sql`
      select mine.attname as name, format('(select %I from %s limit 1)', theirs.attname, confrelid::regclass) as value
      from pg_constraint, unnest(conkey, confkey) pair (own, other), pg_attribute mine, pg_attribute theirs
      where conrelid = ${name}::text::regclass and contype = 'f'
        and (mine.attrelid, mine.attnum, theirs.attrelid, theirs.attnum) = (conrelid, own, confrelid, other)`.execute(
      target,
    )
    const values = columns.map(({ name, type, sequence }) =>
      sequence ? '7' : (references.find((each) => each.name === name)?.value ?? `${SAMPLES[type] ?? "'1'"}::${type}`),
    )
    await sql
      .raw(
        `insert into "${name}" (${columns.map(({ name }) => `"${name}"`)}) overriding system value
        select ${values} where not exists (select from "${name}")`,
      )
      .execute(target)
  }
}

test('a rebuilt index is the same, and the gateway’s own data is untouched', async () => {
  const before = [await snapshotOfIndex(db), await snapshotOf(db, TABLES)]
  await restartIndex(db)
  await gateway.caughtUp()
  expect([await snapshotOfIndex(db), await snapshotOf(db, TABLES)]).toEqual(before)
})

describe('an export', () => {
  test('carries a gateway over whole: its members stay signed in, and the index comes back the same', async () => {
    const before = [await snapshotOfIndex(db), await snapshotOf(db, TABLES)]
    await take(await exported(), other, { replace: false })
    const file = await exported(other)
    await gateway.restart(() => take(file))
    await gateway.caughtUp()
    expect([await snapshotOfIndex(db), await snapshotOf(db, TABLES)]).toEqual(before)
    expect(await member.browser.account()).toMatchObject({ email: member.email })
  })

  test('leaves out no table and changes no value, also with its keys sorted and saved as UTF-16', async () => {
    await fillEmptyTables(other)
    const before = await snapshotOf(other, TABLES)
    expect(TABLES.filter((name) => !before[name].length)).toEqual([])

    const document = JSON.parse(readFileSync(await exported(other), 'utf8'))
    expect(Object.keys(document.tables).sort()).toEqual(TABLES.toSorted())
    const sorted = JSON.stringify(document, (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value,
    )
    await take(saved(Buffer.from(`\ufeff${sorted}\r\n`, 'utf16le')), other)
    expect(await snapshotOf(other, TABLES)).toEqual(before)
    const entry = { action: 'next', arguments: {}, isOperator: true }
    expect(await other.insertInto('auditEntry').values(entry).returning('id').execute()).toEqual([{ id: 8 }])
  })

  test('of an earlier format is brought up to date', async () => {
    const { visitor, account } = JSON.parse(readFileSync(await exported(), 'utf8')).tables
    const [{ id, visitor_id_hash, email, is_email_confirmed, membership_id, joystream_account, registered_at }] =
      account
    const closed = { dismissed_at: null, dismissed_by_member_id: null }
    const tables = {
      visitor,
      account: [{ id, visitor_id_hash, email, is_email_confirmed, membership_id, joystream_account, registered_at }],
      report: [
        {
          entity: 'ForumPost',
          subject_id: '1',
          account_id: id,
          rationale: 'Old',
          created_at: registered_at,
          ...closed,
        },
      ],
    }
    const counts = { visitor: visitor.length, account: 1, report: 1 }
    await take(saved({ tributaryExport: 1, databaseFormat: 1, genesisHash: null, counts, tables }), other)
    expect(await other.selectFrom('report').select(['rationale', 'visitorIdHash']).execute()).toEqual([
      { rationale: 'Old', visitorIdHash: visitor_id_hash },
    ])
  })

  test('that cannot be used names the cause and changes nothing', async () => {
    const text = readFileSync(await exported(), 'utf8')
    const before = await snapshotOf(other, TABLES)
    const faults: [string | Buffer, RegExp][] = [
      ['', /it is empty/],
      [text.slice(0, text.length / 2), /ends too early/],
      [text.replace('"tables":', 'tables:'), /line 2 is not valid JSON/],
      [Buffer.from(text.replace('odd', 'édd'), 'latin1'), /not saved as UTF-8|not valid JSON/],
      ['['.repeat(100_000), /nests more than 64/],
      ['{"appName": "Tributary"}', /neither/],
      [text.replace('"tributaryExport":1', '"tributaryExport":2'), /newer Tributary/],
      [text.replace(/"databaseFormat":\d+/, '"databaseFormat":999'), /newer Tributary/],
      [text.replace('"account":2', '"account":3'), /“account” has 2 rows, and its count says 3/],
      [text.replaceAll('"exclusion":', '"pg_class":'), /no table “pg_class”/],
      [text.replace('"cipher_iv"', '"iv"'), /row 1 of “encryption_artifacts” should have just/],
      [text.replace('"views":1', '"views":"many"'), /integer.*Nothing was changed/],
      [text.replace(/"day":"[^"]+"/, '"day":"01/02/2024"'), /day in row 1 of “daily_views” is not in ISO 8601/],
      [text.replace('"account_id":"', '"account_id":"nobody'), /foreign key.*Nothing was changed/],
    ]
    for (const [content, cause] of faults) await expect(take(saved(content), other)).rejects.toThrow(cause)
    await expect(take(saved(text), other, { replace: false })).rejects.toThrow(/has accounts.*--replace/)
    const foreign = text.replace(/"genesisHash":"\w+"/, `"genesisHash":"0x${'1'.repeat(64)}"`)
    await expect(take(saved(foreign), other, { replace: false })).rejects.toThrow(/another chain/)
    expect(await snapshotOf(other, TABLES)).toEqual(before)
  })
})

describe('Orion’s export', () => {
  const at = (day: number) => `2023-06-0${day}T09:10:09.284Z`
  const [insert, update] = ['insert', 'update'].map((type) => (...values: object[]) => ({ type, values }))
  const [vector] = wallet.cases
  const key = keyFromUri(vector.mnemonic)

  test('of today lets a member sign in with their old password, and says what it could not take', async () => {
    const { memberId } = (await new Browser(gateway.url).askFaucet({ account: key.address })).body
    const [shown, hidden] = [await world.video(channel, playable(), 2), await world.video(channel, playable(), 2)]
    const account = { isEmailConfirmed: true, isBlocked: false, registeredAt: at(1), referrerChannelId: null }
    const notificationPreferences = { replyToComment: { inAppEnabled: true, emailEnabled: false } }
    const file = saved({
      data: {
        VideoViewEvent: insert(...[1, 1, 2].map((day) => ({ videoId: shown.id, userId: 'u1', timestamp: at(day) }))),
        ChannelFollow: insert(...['u1', 'u2'].map((userId) => ({ userId, channelId: channel.id, timestamp: at(1) }))),
        Report: insert({
          id: 'r',
          userId: 'u3',
          channelId: channel.id,
          videoId: null,
          timestamp: at(2),
          rationale: 'Spam',
        }),
        GatewayConfig: insert(
          { id: 'VIDEO_VIEW_PER_USER_TIME_LIMIT', value: '10' },
          { id: 'APP_PRIVATE_KEY', value: 'hunter2' },
        ),
        EncryptionArtifacts: insert({
          id: vector.lookupId,
          accountId: '1',
          cipherIv: vector.cipherIv,
          encryptedSeed: vector.encryptedSeed,
        }),
        Session: insert({ id: 'hunter2' }),
        User: insert({ id: 'u1', isRoot: false, permissions: ['EXCLUDE_CONTENT', 'SET_FEATURED_NFTS'] }, { id: 'u2' }),
        Account: insert(
          {
            ...account,
            id: '2',
            userId: 'u2',
            email: vector.email.toUpperCase(),
            membershipId: '900',
            joystreamAccount: keyFromUri('//Twin').address,
            registeredAt: at(2),
          },
          {
            ...account,
            id: '1',
            userId: 'u1',
            email: vector.email,
            membershipId: String(memberId),
            joystreamAccount: key.address,
            notificationPreferences,
          },
        ),
        Video: update(
          { id: shown.id, isExcluded: false, viewsNum: 10 },
          { id: hidden.id, isExcluded: true, viewsNum: 0 },
        ),
      },
      blockNumber: 123,
      orionVersion: '5.0.0',
    })
    const { taken, left } = await take(file)
    expect(Object.fromEntries(taken)).toEqual({
      accounts: 1,
      'encrypted keys': 1,
      'notification preferences': 1,
      permissions: 1,
      follows: 1,
      reports: 1,
      views: 10,
      exclusions: 1,
      settings: 1,
    })
    for (const what of [
      /"ALICE@EXAMPLE.COM" of member 900/,
      /^Follows \(1\)/,
      /^Permissions \(1\)/,
      /APP_PRIVATE_KEY/,
      /^Session \(1\)/,
    ])
      expect(left).toContainEqual(expect.stringMatching(what))
    expect(left.join()).not.toContain('hunter2')

    const browser = new Browser(gateway.url)
    const { body } = await browser.get('/artifacts', { id: await lookupIdOf(vector), email: vector.email })
    expect(Buffer.from(await unsealEntropy(body, vector)).toString('hex')).toBe(vector.entropy)
    expect((await browser.logIn(key)).status).toBe(200)
    expect((await readOptions(db)).viewIntervalSeconds).toBe(10)

    const counted = async () => {
      await gateway.caughtUp()
      return ask(
        `{ a: videoById(id: "${shown.id}") { viewsNum channel { videoViewsNum followsNum } } b: videoById(id: "${hidden.id}") { id } }`,
      )
    }
    const expected = { a: { viewsNum: 10, channel: { videoViewsNum: 11, followsNum: 2 } }, b: null }
    expect(await counted()).toEqual(expected)
    expect([...(await take(file)).taken.keys()]).toEqual(['settings'])
    expect(await counted()).toEqual(expected)
  })

  test('in the older form has addresses for users, and columns’ names for fields', async () => {
    const [shown, hidden] = [await world.video(channel, playable(), 2), await world.video(channel, playable(), 2)]
    const ip = '::ffff:10.201.11.1'
    const data = {
      VideoViewEvent: insert({ id: '1-1', videoId: shown.id, ip, timestamp: '2023-06-01 09:10:09.284+00' }),
      Report: insert({ id: 'old', ip, videoId: shown.id, timestamp: '2023-06-01T09:10:09-0130', rationale: 'Spam' }),
      Video: update(
        { id: shown.id, is_excluded: false, views_num: 2 },
        { id: hidden.id, is_excluded: true, views_num: 0 },
      ),
    }
    const bad = { ...data, Comment: update({ id: 'c' }, { id: 'd', is_excluded: 'yes' }) }
    await expect(take(saved({ blockNumber: 1, data: bad }))).rejects.toThrow(/data\.Comment\.values\[1\]: isExcluded/)

    const { taken } = await take(saved({ orionVersion: '2.2', blockNumber: 123, data }))
    expect(Object.fromEntries(taken)).toEqual({ views: 2, reports: 1, exclusions: 1 })
    await gateway.caughtUp()
    expect(await ask(`{ videos(where: { id_in: ["${shown.id}", "${hidden.id}"] }) { viewsNum } }`)).toEqual({
      videos: [{ viewsNum: 2 }],
    })
    expect(JSON.stringify(await snapshotOf(db, TABLES))).not.toContain(ip)
  })
})

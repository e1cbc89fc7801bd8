/** Adds what an Orion has kept to what this gateway has. */
import { CHANNEL_UNKNOWN } from '../audience/views.ts'
import type { Database } from '../db/tables.ts'
import { setOption } from '../operator/options.ts'
import { importing } from './import.ts'
import { takePeople } from './orion-accounts.ts'
import type { OrionData } from './orion-data.ts'
import { addRows, ImportReport } from './orion-report.ts'
import { discardIndex } from './reindex.ts'

/** For views that a video's counter has and no event accounts for. They count for all time, and for no period. */
const LONG_AGO = '1970-01-01'

async function takeViews(tx: Database, orion: OrionData, report: ImportReport): Promise<void> {
  const dated = [...orion.views].flatMap(([videoId, days]) =>
    [...days].map(([day, views]) => ({ videoId, day, views })),
  )
  const undated = orion.rowsOf('Video').flatMap(({ id, viewsNum }) => {
    const views = [...(orion.views.get(id)?.values() ?? [])].reduce((left, some) => left - some, viewsNum ?? 0)
    return views > 0 ? { videoId: id, day: LONG_AGO, views } : []
  })
  const rows = [...dated, ...undated].map((row) => ({ ...row, channelId: CHANNEL_UNKNOWN }))
  const total = (some: { views?: unknown }[]): number => some.reduce((sum, { views }) => sum + Number(views), 0)
  const added = total(await addRows(tx, 'dailyViews', rows))
  report.took('views', added)
  report.leftOut('Views', total(rows) - added, 'this gateway has a count for that video and day')

  const interactions = orion.rowsOf('UserInteractionCount').map(({ type, entityId, dayTimestamp, count }) => ({
    type: type ?? '',
    entityId: entityId ?? '',
    day: dayTimestamp,
    count,
  }))
  report.took('interaction counts', (await addRows(tx, 'interactionCount', interactions)).length)
}

async function takeExclusions(tx: Database, orion: OrionData, report: ImportReport): Promise<void> {
  const rows = (['Channel', 'Video', 'Comment'] as const).flatMap((entity) =>
    orion.rowsOf(entity).flatMap(({ id, isExcluded }) => (isExcluded ? { entity, subjectId: id } : [])),
  )
  report.took('exclusions', (await addRows(tx, 'exclusion', rows)).length)
}

/** This one replaces what is here, since the indexer gives every category an answer as it meets it. */
async function setSupport(tx: Database, categoryId: string, isSupported: boolean): Promise<void> {
  await tx
    .insertInto('categorySupport')
    .values({ categoryId, isSupported })
    .onConflict((conflict) => conflict.column('categoryId').doUpdateSet({ isSupported }))
    .execute()
}

async function takeFeatured(tx: Database, orion: OrionData, report: ImportReport): Promise<void> {
  for (const { id, isSupported } of orion.rowsOf('VideoCategory')) await setSupport(tx, id, isSupported)
  report.took('categories', orion.rowsOf('VideoCategory').length)

  const featured = orion.rowsOf('VideoFeaturedInCategory').map((row, position) => ({ ...row, position }))
  const heroes = orion.rowsOf('VideoHero').toSorted((a, b) => +(b.activatedAt ?? 0) - +(a.activatedAt ?? 0))
  const hero = heroes.slice(0, 1).map(({ videoId, heroTitle, heroPosterUrl, heroVideoCutUrl }) => ({
    videoId,
    title: heroTitle,
    posterUrl: heroPosterUrl,
    cutUrl: heroVideoCutUrl,
  }))
  report.took('featured videos', (await addRows(tx, 'categoryFeature', featured)).length)
  report.took('featured videos', (await addRows(tx, 'featuredVideo', hero)).length)
}

const isOn = (value: string): boolean => ['1', 'true'].includes(value)

/** Each returns null for a value that it cannot use. */
const SETTINGS: Record<string, (tx: Database, value: string) => Promise<void> | null> = {
  KILL_SWITCH_ON: (tx, value) => setOption(tx, 'isKilled', isOn(value)),
  SUPPORT_NEW_CATEGORIES: (tx, value) => setOption(tx, 'supportNewCategories', isOn(value)),
  SUPPORT_NO_CATEGORY_VIDEOS: (tx, value) => setSupport(tx, '', isOn(value)),
  VIDEO_VIEW_PER_USER_TIME_LIMIT: (tx, value) =>
    /^\d{1,7}$/.test(value) ? setOption(tx, 'viewIntervalSeconds', Number(value)) : null,
}

async function takeSettings(tx: Database, orion: OrionData, report: ImportReport): Promise<void> {
  for (const { id, value } of orion.rowsOf('GatewayConfig')) {
    const setting = Object.hasOwn(SETTINGS, id) ? SETTINGS[id]!(tx, value) : null
    // Its value may be a secret.
    if (setting) await setting.then(() => report.took('settings', 1))
    else report.left.push(`The setting ${JSON.stringify(id)}: it has no counterpart in the database`)
  }
}

/** Why the rest is left out. */
const REASONS: [entities: RegExp, why: string][] = [
  [/^Session/, 'members sign in again'],
  [/^Token$/, 'members ask for a new confirmation link'],
  [/Notification|EmailDelivery/, 'notifications are made again from the chain'],
  [/Nft|CreatorToken/, 'NFTs and creator tokens are not served'],
]

/** The index is emptied, since it is as rows are indexed that they get their views, follows and exclusions. */
export const importOrion = (db: Database, orion: OrionData): Promise<ImportReport> =>
  importing(db, orion.file, async (tx) => {
    const report = new ImportReport()
    await discardIndex(tx)
    for (const take of [takePeople, takeViews, takeExclusions, takeFeatured, takeSettings])
      await take(tx, orion, report)
    for (const [entity, count] of orion.unread)
      report.leftOut(entity, count, REASONS.find(([entities]) => entities.test(entity))?.[1] ?? 'not used here')
    return report
  })

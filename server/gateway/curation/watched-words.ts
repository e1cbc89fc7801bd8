/** Puts recent videos, channels and comments in the queue while their text holds a watched word. */
import { createHash } from 'node:crypto'
import { sql, type RawBuilder } from 'kysely'
import { CURATION_LIMITS, patternOf, patternsIn } from '#protocol/curation.ts'
import { takeTurn } from '../db/locks.ts'
import type { Database } from '../db/tables.ts'
import { badInput } from '../graphql/limits.ts'
import { readOnce } from '../indexer/buffering.ts'
import { isAbout } from '../reports/reports.ts'
import { hoursAgo } from '../time.ts'

/** Of each kind, when a word is added. */
export const SEARCHED_BACK = 2000

const DESCRIBED = sql`case when is_censored then '' else concat_ws(' ', title, description) end`

/** What a curator has hidden needs no second look, so it reads as empty. */
const TEXTS = { Video: DESCRIBED, Channel: DESCRIBED, Comment: sql`case when is_excluded then '' else text end` }

export type Watched = keyof typeof TEXTS

interface Written {
  id: string
  text: string
}

export const recentSince = (): Date => hoursAgo(CURATION_LIMITS.recentDays * 24)

const hashOf = (text: string): string => createHash('sha256').update(text).digest('base64url')

const textsOf = async (db: Database, entity: Watched, which: RawBuilder<unknown>): Promise<Written[]> =>
  (await sql<Written>`select id, ${TEXTS[entity]} as text from ${sql.table(entity)} ${which}`.execute(db)).rows

async function match(db: Database, entity: Watched, items: Written[], patterns: string[], time: Date): Promise<void> {
  const found = items.flatMap(({ id, text }) =>
    patternsIn(text, patterns).map((pattern) => ({ id, pattern, hash: hashOf(text) })),
  )
  if (!found.length) return
  const column = (name: keyof (typeof found)[number]) => sql`${found.map((each) => each[name])}::text[]`
  // The lock keeps a word from being removed under a block that is being indexed.
  await sql`
    insert into watched_match (entity, subject_id, pattern, text_hash, created_at)
    select ${entity}, id, pattern, hash, ${time}
    from unnest(${column('id')}, ${column('pattern')}, ${column('hash')}) found (id, pattern, hash)
    join watched_word using (pattern) for key share of watched_word
    on conflict do nothing`.execute(db)
}

/** For an item that has just been written or edited. */
export async function checkForWords(db: Database, entity: Watched, id: string, time: Date): Promise<void> {
  if (time < recentSince()) return
  const words = await readOnce(db, 'watched words', () => db.selectFrom('watchedWord').select('pattern').execute())
  const patterns = words.map(({ pattern }) => pattern)
  const [item] = patterns.length ? await textsOf(db, entity, sql`where id = ${id}`) : []
  if (!item) return
  await db
    .deleteFrom('watchedMatch')
    .where(isAbout({ entity, subjectId: id }))
    .where('isSettled', '=', false)
    .where('textHash', '!=', hashOf(item.text))
    .execute()
  await match(db, entity, [item], patterns, time)
}

function wordOf(typed: string): { text: string; pattern: string } {
  const text = typed.replaceAll('\0', '').trim()
  if (text.length > CURATION_LIMITS.watchedWordLength)
    throw badInput(`A watched word has at most ${CURATION_LIMITS.watchedWordLength} characters`)
  const pattern = patternOf(text)
  if (!pattern) throw badInput(`“${text}” has no letter or digit to look for`)
  return { text, pattern }
}

/** Returns how many of them are new. */
export async function addWords(db: Database, texts: string[], addedById: string): Promise<number> {
  const tooMany = (): Error => badInput(`At most ${CURATION_LIMITS.watchedWords} words are watched`)
  if (texts.length > CURATION_LIMITS.watchedWords) throw tooMany()
  const words = texts.map((text) => ({ ...wordOf(text), addedById }))
  if (!words.length) return 0

  const patterns = await db.transaction().execute(async (tx) => {
    await takeTurn(tx, 'watched words')
    const insertion = tx.insertInto('watchedWord').values(words)
    const added = await insertion
      .onConflict((conflict) => conflict.doNothing())
      .returning('pattern')
      .execute()
    const all = await tx.selectFrom('watchedWord').select('pattern').execute()
    if (all.length > CURATION_LIMITS.watchedWords) throw tooMany()
    return added.map(({ pattern }) => pattern)
  })
  const recent = sql`where created_at > ${recentSince()} order by seq desc limit ${SEARCHED_BACK}`
  for (const entity of patterns.length ? (Object.keys(TEXTS) as Watched[]) : [])
    await match(db, entity, await textsOf(db, entity, recent), patterns, new Date())
  return patterns.length
}

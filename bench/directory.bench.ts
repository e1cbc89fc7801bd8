/**
 * Whether a large directory is searched quickly, and changed as cheaply as a small one.
 *
 * Two gateways with their databases in memory get 10,000 and 100,000 songs of one class, by remarks that the indexer
 * decides and stores. The app's own query fetches pages of 25 from the large one over HTTP, each time for other values.
 * Then both index remarks of one operation in turn, so that any other load falls on both alike; those figures are medians.
 */
import { print } from 'graphql'
import { classify } from '#client/graphql/operation-kind.ts'
import { EntityRows } from '#features/directory/queries.ts'
import { directoryRemark, refTo, type NewProperty, type Operation } from '#protocol/directory/messages.ts'
import { DIRECTORY_LIMITS, PROPERTY_TYPES, type PropertyType } from '#protocol/directory/model.ts'
import { toValue } from '#protocol/directory/values.ts'
import type { Database } from '#server/gateway/db/tables.ts'
import { refreshStatistics } from '#server/gateway/db/upkeep.ts'
import { applyBlock } from '#server/gateway/indexer/indexer.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { median, percentile, timed, type Figure } from './figure.ts'
import { startGateway } from './gateway.ts'

const [SMALL, LARGE, ARTISTS, PAGE] = [10_000, 100_000, 1000, 25]
const [WARM_UP, ROUNDS] = [10, 100]

const property = (name: string, type: PropertyType, more: Partial<NewProperty> = {}): NewProperty => ({
  ...{ name, type: PROPERTY_TYPES.indexOf(type), isRequired: true },
  ...more,
})
const [ARTIST, SONG] = [refTo('1'), refTo('2')]
const TITLE = property('Title', 'Text', { maxLength: 100 })
const DESIGN: Operation[] = [
  { createClass: { name: 'Artist' } },
  { createClass: { name: 'Song' } },
  { addSchema: { class: ARTIST, newProperties: [TITLE] } },
  {
    addSchema: {
      class: SONG,
      newProperties: [
        TITLE,
        property('Year', 'Uint16'),
        property('Live', 'Bool'),
        property('Artist', 'Internal', { class: ARTIST }),
      ],
    },
  },
]

/** The same for the same number, and unrelated from one `count` to another. */
const pick = (number: number, count: number): number =>
  (Math.imul(number + 1, 2654435761 + 2 * count ** 3) >>> 8) % count
const word = (number: number): string =>
  (46_656 + number * 1621).toString(36).replace(/\d/g, (digit) => 'aeioulmnrs'[+digit]!)
const wordOf = (number: number): string => word(pick(number, 499))
const yearOf = (number: number): number => 1900 + pick(number, 120)
const artistOf = (number: number): string => String(1 + pick(number, ARTISTS))

const valuesOf = (number: number) => [
  toValue(0, 'Text', [`${wordOf(number)} ${word(pick(number, 997))}`]),
  toValue(1, 'Uint16', [String(yearOf(number))]),
  toValue(2, 'Bool', [String(pick(number, 5) === 0)]),
  toValue(3, 'Internal', [artistOf(number)]),
]
const artist = (number: number): Operation => ({
  createEntity: { class: ARTIST, schemas: [0], values: [toValue(0, 'Text', [word(number)])] },
})
const song = (number: number): Operation => ({ createEntity: { class: SONG, schemas: [0], values: valuesOf(number) } })

let block = 1000

function index(db: Database, operations: Operation[]): Promise<void> {
  const data = { msg: directoryRemark(operations) }
  const events = [{ name: 'contentWorkingGroup.LeadRemarked' as const, data, index: 0, extrinsic: null }]
  return applyBlock(db, { number: block++, time: new Date(), events })
}

async function fill(db: Database, songs: number): Promise<void> {
  const all = [...Array(ARTISTS).keys()].map(artist).concat([...Array(songs).keys()].map(song))
  await index(db, DESIGN)
  for (let start = 0; start < all.length; start += DIRECTORY_LIMITS.operations) {
    await index(db, all.slice(start, start + DIRECTORY_LIMITS.operations))
    if (start % 5000 === 0) await refreshStatistics(db)
  }
  await refreshStatistics(db)
}

const decade = (round: number) => {
  const from = Math.min(yearOf(round), 2010)
  return { property: 'Year', number_gte: String(from), number_lte: String(from + 9) }
}
const SEARCHES: Record<string, (round: number) => object> = {
  'by a link': (round) => ({ filters: [{ property: 'Artist', id_eq: artistOf(round) }] }),
  'by a range': (round) => ({ filters: [decade(round)] }),
  'by a range and a boolean': (round) => ({ filters: [decade(round), { property: 'Live', bool_eq: true }] }),
  'by a range, sorted by title': (round) => ({ filters: [decade(round)], sortBy: 'Title' }),
  'by a link, sorted by year': (round) => ({
    filters: [{ property: 'Artist', id_eq: artistOf(round) }],
    sortBy: 'Year',
  }),
  'by a word': (round) => ({ text: wordOf(round) }),
  'by how a text begins': (round) => ({ filters: [{ property: 'Title', text_startsWith: wordOf(round) }] }),
}

const QUERY = print(classify(EntityRows).document)
const LISTED = { className: 'Song', where: { isPublished_eq: true, isHidden_eq: false }, descending: true }

async function measurePages(url: string): Promise<Figure[]> {
  const figures = []
  for (const [name, searchOf] of Object.entries(SEARCHES)) {
    const times = []
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      const variables = { ...LISTED, ...searchOf(round), limit: PAGE }
      times.push(
        await timed(async () => {
          const { entities } = await queryGraphql<{ entities: unknown[] }>(url, QUERY, variables)
          if (entities.length !== PAGE) throw new Error(`A page ${name} came with ${entities.length} entities`)
        }),
      )
    }
    figures.push({ name: `A page ${name}, p95`, value: percentile(times.slice(WARM_UP), 0.95), unit: 'ms', atMost: 25 })
  }
  return figures
}

/** Each round is about another of the songs that both directories have. */
const entityOf = (round: number) => refTo(String(ARTISTS + 1 + round * 90))
const OPERATIONS: Record<string, (round: number) => Operation> = {
  Creating: (round) => song(LARGE + round),
  Changing: (round) => ({ updateEntity: { entity: entityOf(round), values: valuesOf(2 * LARGE + round) } }),
  Removing: (round) => ({ removeEntity: { entity: entityOf(round) } }),
}

async function measureOperations(both: Database[]): Promise<Figure[]> {
  const figures = []
  for (const [name, operationOf] of Object.entries(OPERATIONS)) {
    const times = both.map((): number[] => [])
    for (let round = 0; round < WARM_UP + ROUNDS; round++)
      for (const at of round % 2 ? [0, 1] : [1, 0])
        times[at]!.push(await timed(() => index(both[at]!, [operationOf(round)])))
    const [small = NaN, large = NaN] = times.map((values) => median(values.slice(WARM_UP)))
    figures.push(
      { name: `${name} one of 100,000 entities`, value: large, unit: 'ms' },
      { name: `${name}: 100,000 against 10,000`, value: large / small, unit: '×', atMost: 1.1 },
    )
  }
  for (const db of both) {
    const refused = await db.selectFrom('DirectoryRemark').select('refusal').where('refusal', 'is not', null).execute()
    if (refused.length) throw new Error(`A remark was refused: ${refused[0]!.refusal}`)
  }
  return figures
}

export default async function measure(): Promise<Figure[]> {
  const lifetime = new Lifetime()
  const [small, large] = [await startGateway(lifetime), await startGateway(lifetime)]
  await fill(small.db, SMALL)
  const filling = await timed(() => fill(large.db, LARGE))
  const figures = [
    { name: 'Entities indexed, in batches of 200', value: (1000 * (LARGE + ARTISTS)) / filling, unit: '/s' },
    ...(await measurePages(large.url)),
    ...(await measureOperations([small.db, large.db])),
  ]
  await lifetime.close()
  return figures
}

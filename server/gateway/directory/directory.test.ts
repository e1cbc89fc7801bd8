import fc from 'fast-check'
import { sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { directoryRemark } from '#protocol/directory/messages.ts'
import { remoteSource } from '#protocol/directory/remote.ts'
import { actorFor, directoryCall, remarkIdOf } from '#protocol/directory/sending.ts'
import * as kit from '#protocol/directory/testing/directory.ts'
import { randomBatches } from '#protocol/directory/testing/random-batches.ts'
import { encodeRemark } from '#protocol/remarks/envelope.ts'
import { playable, startCommunity, type Community, type Member } from '#server/testing/content.ts'
import { applyBlock } from '../indexer/indexer.ts'
import { keysOf } from './keys.ts'
import { sourceOf } from './source.ts'

const { id, links, made, moderate, property, remove, text, update } = kit
let community: Community, lead: Member, ann: Member, bob: Member

async function outcomeOf(sender: Member, sent) {
  const query = 'query ($id: String!) { directoryRemarkById(id: $id) { refusal refusedOperation actions createdIds } }'
  return (await community.ask(query, { id: remarkIdOf(await community.send(sender, sent)) })).directoryRemarkById
}
const send = (sender: Member, ...operations) =>
  outcomeOf(sender, directoryCall(sender === lead ? 'lead' : `member:${sender.id}`, operations))

beforeAll(async () => {
  community = await startCommunity()
  ;[lead, ann, bob] = [await community.lead(), await community.member(), await community.member()]
  await send(lead, ...kit.BOOKS)
})

test('the index holds what the rules give in memory, whatever is sent', async () => {
  const { db } = community.gateway
  const memory = await kit.withBooks()
  const everyId = Array.from({ length: 120 }, (_, at) => String(at))
  // The chain of this test has no curator, and the lead is worker 0.
  for (const worker of '123') memory.ledger.set('curator', worker, null)
  const { height } = await db.selectFrom('indexState').select('height').executeTakeFirstOrThrow()

  for (const [index, { actor, operations }] of fc.sample(randomBatches(100), { seed: 3, numRuns: 1 })[0].entries()) {
    const [[role, number], msg] = [actor.split(':'), directoryRemark(operations)]
    const [name, data] = {
      lead: ['contentWorkingGroup.LeadRemarked', { msg }],
      curator: ['contentWorkingGroup.WorkerRemarked', { msg, workerId: 1n }],
      member: ['members.MemberRemarked', { msg, memberId: BigInt(number ?? 0), payment: null }],
    }[role]
    await applyBlock(db, { number: height, time: new Date(), events: [{ name, data, index: 1000 + index }] })
    await memory.send(actor, ...operations)
  }

  const [book, entities] = [memory.all('class')[0], memory.all('entity')]
  expect(entities.length).toBeGreaterThan(3)
  for (const kind of ['class', 'group', 'entity'])
    expect(await sourceOf(db)(kind, everyId)).toEqual(await memory.ledger.read(kind, everyId))
  const keys = await db
    .selectFrom('directoryKey')
    .select(sql`entity || ' ' || key`.as('pair'))
    .execute()
  expect(keys.map(({ pair }) => pair).sort()).toEqual(
    entities.flatMap((entity) => [...keysOf(book, entity)].map((key) => `${entity.id} ${key}`)).sort(),
  )
})

describe('a class of songs', () => {
  const BIG = 2n ** 64n - 1n
  let ids: string[], video
  const song = (title: string, values = [], more = {}) =>
    kit.create([text(0, title), ...values], { class: id(2), ...more })
  const numbers = (plays: bigint, rank: bigint) => [
    { property: 1, unsigned: [plays] },
    { property: 2, signed: [rank] },
  ]
  const titles = async (args: string, asker?) =>
    (await community.ask(`{ directorySearch(className: "Song", ${args}) { title } }`, {}, asker)).directorySearch.map(
      ({ title }) => title,
    )

  beforeAll(async () => {
    video = await community.video(await community.channel(ann), playable({ title: 'The clip' }), 2)
    const newProperties = [
      property('Title', 'Text', { maxLength: 200 }),
      property('Plays', 'Uint64'),
      property('Rank', 'Int16'),
      property('Live', 'Bool'),
      property('Samples', 'Internal', { class: made(1), maxItems: 5 }),
      property('Clip', 'Video'),
    ]
    await send(
      lead,
      kit.group('ANY_PUBLISHER'),
      { createClass: { name: 'Song' } },
      { addSchema: { class: made(1), newProperties } },
      { setPermissions: { class: made(1), creators: [made(0)] } },
    )
    ;({ createdIds: ids } = await send(
      ann,
      song('Été indien', [...numbers(BIG, -20n), { property: 5, unsigned: [BigInt(video.id)] }]),
      song('blue 100%', [
        ...numbers(BIG - 1n, 3n),
        { property: 3, bools: [true] },
        { property: 4, entities: [made(0)] },
      ]),
      song('Blue moon', numbers(9n, -3n), { parent: made(0) }),
      song('Coda', [], { isPublished: false }),
      song('Da capo'),
    ))
  })

  test.each([
    [`filters: { property: "Plays", number_eq: "${BIG}" }`, ['Été indien']],
    ['filters: { property: "Rank", number_gt: -20, number_lte: 3 }, descending: true', ['Blue moon', 'blue 100%']],
    [`filters: { property: "Rank", number_lt: "${BIG}0" }, limit: 1`, ['Été indien']],
    ['filters: { property: "Live", bool_eq: true }', ['blue 100%']],
    ['filters: { property: "Plays", isNull: true }, where: { isPublished_eq: true }', ['Da capo']],
    ['filters: { property: "Title", text_eq: "Blue moon" }', ['Blue moon']],
    ['filters: { property: "Title", text_eq: "blue moon" }', []],
    ['filters: [{ property: "Title", text_startsWith: "BLUE" }, { property: "Rank", number_lt: 0 }]', ['Blue moon']],
    ['filters: { property: "Title", text_contains: "%" }', ['blue 100%']],
    ['text: "IND ete"', ['Été indien']],
    ['sortBy: "Title", limit: 3', ['blue 100%', 'Blue moon', 'Coda']],
    ['sortBy: "Plays"', ['Blue moon', 'blue 100%', 'Été indien', 'Coda', 'Da capo']],
    ['sortBy: "Rank", descending: true, offset: 2, limit: 2', ['Été indien', 'Da capo']],
    ['sortBy: "Rank", offset: 4', ['Da capo']],
  ])('%s', async (args, expected) => expect(await titles(args)).toEqual(expected))

  test.each([
    ['filters: { property: "Tempo", isNull: true }', 'Song has no property named “Tempo”'],
    ['filters: { property: "Plays", text_eq: "9" }', 'filtered by number_…, not text_eq'],
    ['sortBy: "Samples"', 'is a vector'],
  ])('%s is refused', async (args, message) => {
    expect(await community.refusal(`{ directorySearch(className: "Song", ${args}) { id } }`)).toContain(message)
  })

  test('a refused or broken remark leaves its reason, and a publisher is whoever has a channel by then', async () => {
    const refused = { refusal: 'You are in no group that may add to “Song”.', refusedOperation: 0 }
    expect(await send(bob, song('Early'))).toMatchObject(refused)
    await community.channel(bob)
    const { refusal, createdIds } = await send(bob, song('Late'))
    expect([refusal, (await send(bob, remove(createdIds[0]))).actions]).toEqual([null, ['removeEntity']])

    const msg = encodeRemark({ directory: Uint8Array.of(10, 99) })
    const broken = await outcomeOf(bob, call('members.memberRemark', { memberId: BigInt(bob.id), msg, payment: null }))
    expect(broken.refusal).toBe('This is not a batch of directory operations.')
    expect(
      await outcomeOf(lead, call('forumWorkingGroup.leadRemark', { msg: directoryRemark([remove(ids[4])]) })),
    ).toBeNull()
  })

  const PAGE = `query ($id: String!) { directoryEntityById(id: $id) {
    values(names: ["Plays", "Clip", "Samples"]) { items videos { title } entities { title } }
    referrers { title } children { title } history { kind rationale sender { id } edits { property before after } }
  } }`
  const pageOf = async (id: string, asker?) => (await community.ask(PAGE, { id }, asker)).directoryEntityById

  test('an entity has links both ways, children and a history', async () => {
    await send(ann, update(ids[0], [{ property: 2, signed: [-21n] }]))
    expect(await pageOf(ids[0])).toMatchObject({
      values: [{ items: [String(BIG)] }, { videos: [{ title: 'The clip' }] }],
      referrers: [{ title: 'blue 100%' }],
      children: [{ title: 'Blue moon' }],
      history: [
        { kind: 'CREATED', sender: { id: ann.id } },
        { edits: [{ property: 2, before: ['-20'], after: ['-21'] }] },
      ],
    })
    expect(await titles(`filters: { property: "Samples", id_eq: "${ids[0]}" }`)).toEqual(['blue 100%'])
  })

  test('what is hidden is so on every path, but not from its controller or a curator', async () => {
    await community.setHidden(video, true)
    expect((await pageOf(ids[0])).values[1]).toMatchObject({ items: [video.id], videos: [] })
    await send(lead, moderate(ids[0], { isHidden: true, rationale: 'Stolen' }))

    for (const [asker, count] of [
      [community.visitor, 0],
      [bob, 0],
      [ann, 1],
      [lead, 1],
    ]) {
      const found = await community.ask(
        `query ($id: String!, $child: String!, $sampler: String!) {
          directoryEntities(where: { id_eq: $id }) { id }
          directorySearch(className: "Song", text: "indien") { id }
          directoryChanges(where: { rationale_eq: "Stolen" }) { id }
          directoryRecords(kind: entity, ids: [$id])
          titled: directoryRecords(kind: titled, ids: ["2.Été indien"])
          child: directoryEntityById(id: $child) { parent { id } }
          sampler: directoryEntityById(id: $sampler) { values(names: "Samples") { entities { id } } }
        }`,
        { id: ids[0], child: ids[2], sampler: ids[1] },
        asker,
      )
      const { child, sampler, ...lists } = found
      const all = [...Object.values(lists), [child.parent], sampler.values[0].entities]
      expect(all.map((list) => list.filter((item) => item && item !== 'null').length)).toEqual(Array(7).fill(count))
    }
  })

  test('a dry run through the API decides as the indexer does', async () => {
    const query = 'query ($kind: DirectoryRecordKind!, $ids: [String!]!) { directoryRecords(kind: $kind, ids: $ids) }'
    const source = remoteSource(async (kind, ids) => (await community.ask(query, { kind, ids })).directoryRecords)
    const [actor, linking] = [`member:${ann.id}`, [update(ids[3], [links(4, ids[4])]), remove(ids[4])]]
    const { refusal } = await send(ann, ...linking)
    await expect(actorFor(source, [actor], linking)).rejects.toMatchObject({ message: refusal })
    expect(await actorFor(source, [actor], linking.slice(1))).toBe(actor)
  })
})

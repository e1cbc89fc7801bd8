import { describe, expect, test } from 'vitest'
import { decide } from './decide.ts'
import { directoryRemark, encodeBatch } from './messages.ts'
import { INTEGER_RANGES } from './model.ts'
import { actorFor } from './sending.ts'
import * as kit from './testing/directory.ts'
import { toValue } from './values.ts'

const { create, group, handOver, id, links, made, moderate, permit, property, remove, text, update, withBooks } = kit
const [ANN, BOB, CURATOR] = ['member:1', 'member:2', 'curator:1']
const book = (...values) => create([text(0, 'A book'), ...values])
const schema = (newProperties, existingProperties = []) => ({
  addSchema: { class: id(1), newProperties, existingProperties },
})

test('the bytes of a remark are as the specification gives them', () => {
  expect(directoryRemark([remove(7)])).toBe('0xc23e0c08011a080a0652040a020807')
})

describe('classes', () => {
  test.each([
    ['NotPermitted', CURATOR, { createClass: { name: 'Film' } }],
    ['BadName', 'lead', { createClass: { name: 'Book' } }],
    ['BadName', 'lead', { createClass: { name: 'Two\nlines' } }],
    ['BadName', 'lead', schema([property('Title', 'Bool')])],
    ['BadName', 'lead', schema([property('$id', 'Bool')])],
    ['BadSchema', 'lead', schema([], [0])],
    ['BadSchema', 'lead', schema([property('A', 'Bool')], [9])],
    ['BadSchema', 'lead', schema([property('A', 'Text', { maxLength: undefined })])],
    ['BadSchema', 'lead', schema([property('A', 'Bool', { maxItems: 0 })])],
    ['NotFound', 'lead', schema([property('A', 'Internal', { class: id(9) })])],
    ['OverLimit', 'lead', schema(Array.from({ length: 96 }, (_, at) => property(`P${at}`, 'Bool')))],
    ['BadPermissions', 'lead', permit({ sameController: [0] })],
    ['NotFound', 'lead', group('CURATOR', 9)],
    ['Malformed', 'lead', {}],
    ['Malformed', 'lead', { ...group('LEAD'), ...remove(1) }],
  ])('%s, case %#', async (code, actor, operation) => {
    expect(await (await withBooks()).send(actor, operation)).toBe(code)
  })

  test('an entity takes on a later schema, and keeps one value for a property that both have', async () => {
    const { must, send, entity } = await withBooks()
    await must(ANN, book())
    await must('lead', schema([property('Is signed', 'Bool', { isRequired: true })], [0]))
    const signed = { property: 5, bools: [false] }
    expect(await send(ANN, update(1, [signed]))).toBe('BadValue')
    expect(await send(ANN, update(1, [], { schemas: [1] }))).toBe('Required')
    await must(ANN, update(1, [signed], { schemas: [1] }))
    expect(await entity(1)).toMatchObject({ schemas: [0, 1], values: { 0: ['A book'], 5: ['false'] } })
  })
})

describe('values', () => {
  test.each(Object.entries(INTEGER_RANGES))('%s is exact from end to end', async (type, [least, most]) => {
    const { must, send, entity } = await withBooks()
    await must('lead', schema([property('N', type, { maxItems: 2 })]))
    const giving = (...numbers) => create([toValue(5, type, numbers.map(String))], { schemas: [1] })
    await must(ANN, giving(least, most))
    expect((await entity(1)).values[5]).toEqual([String(least), String(most)])
    expect(await send(ANN, giving(1, 2, 3))).toBe('BadValue')
    if (!type.endsWith('64')) expect(await send(ANN, giving(most + 1n))).toBe('BadValue')
  })

  test.each([
    ['Applied', text(1, '😀'.repeat(40))],
    ['BadValue', text(1, 'a'.repeat(41))],
    ['BadValue', text(1, 'one', 'two')],
    ['BadValue', text(4, '1999')],
    ['NotFound', links(2, 9)],
    ['NotFound', { property: 3, unsigned: [9n] }],
  ])('%s, case %#', async (code, value) => {
    expect(await (await withBooks()).send(ANN, book(value))).toBe(code)
  })

  test('a vector is added to and dropped from, and may keep a video that has gone', async () => {
    const { must, entity, ledger } = await withBooks()
    const videos = (edit, ...unsigned) => ({ property: 3, edit, unsigned })
    await must(ANN, book(videos(0, 2n)), update(1, [videos(1, 1n, 2n, 3n)]), update(1, [videos(2, 1n)]))
    ledger.set('Video', '2', null)
    await must(ANN, update(1, [videos(0, 3n, 2n)]))
    expect((await entity(1)).values[3]).toEqual(['3', '2'])
  })
})

describe('permissions', () => {
  test.each([
    [group('MEMBER', 2), [BOB]],
    [group('CURATOR', 1), [CURATOR]],
    [group('PUBLISHER', 1), [ANN]],
    [group('ANY_PUBLISHER'), [ANN]],
    [group('ANY_MEMBER'), [ANN, BOB]],
    [group('ANY_CURATOR'), [CURATOR, 'curator:2']],
    [group('LEAD'), []],
  ])('a group lets in its own, while it is active, case %#', async (creation, expected) => {
    const { must, send } = await withBooks()
    async function admitted() {
      const actors = []
      for (const actor of [ANN, BOB, CURATOR, 'curator:2'])
        if ((await send(actor, book())) === 'Applied') actors.push(actor)
      return actors
    }
    await must('lead', creation, permit({ creators: [made(0)] }))
    expect(await admitted()).toEqual(expected)
    await must('lead', { updateGroup: { group: id(3), isActive: false } })
    expect(await admitted()).toEqual([])
  })

  test('a property that is locked from the controller starts with its initial value, and is the maintainers’', async () => {
    const { must, send, entity } = await withBooks()
    await must('lead', permit({ lockedFromController: [text(1, 'Unreviewed')], lockedFromMaintainers: [0] }))
    expect(await send(ANN, book(text(1, 'Superb')))).toBe('Locked')
    await must(ANN, book())
    expect((await entity(1)).values[1]).toEqual(['Unreviewed'])
    expect(await send(CURATOR, update(1, [text(0, 'Mine')]))).toBe('Locked')
    expect(await send(CURATOR, update(1, [text(1, 'Fine')]))).toBe('Applied')
  })

  test('a voucher overrides the class’s limit, and removing an entity frees its place', async () => {
    const { must, send } = await withBooks()
    await must('lead', permit({ maxPerController: 1 }), { setVoucher: { class: id(1), controller: BOB, limit: 2 } })
    expect(await send(ANN, book(), book())).toBe('VoucherSpent')
    expect(await send(BOB, book(), book(), remove(1), book())).toBe('Applied')
  })

  test('entities that must share a controller change hands together', async () => {
    const { must, send } = await withBooks()
    await must('lead', permit({ sameController: [2] }))
    await must(ANN, book(), book(links(2, 1)))
    expect(await send(BOB, book(links(2, 1)))).toBe('OtherController')
    for (const one of [1, 2]) expect(await send('lead', handOver(one, BOB))).toBe('OtherController')
    await must('lead', handOver(1, BOB), handOver(2, BOB))
    expect([await send(ANN, remove(2)), await send(BOB, remove(2))]).toEqual(['NotPermitted', 'Applied'])
  })

  test('a dry run finds the role in which someone may act, or the reason that matters', async () => {
    const { must, ledger } = await withBooks()
    await must(ANN, book())
    await must(CURATOR, moderate(1, { isFrozen: true }))
    const change = [update(1, [text(1, 'New')])]
    expect(await actorFor(ledger.read, [ANN, CURATOR], change)).toBe(CURATOR)
    await expect(actorFor(ledger.read, [BOB, ANN], change)).rejects.toMatchObject({ code: 'Frozen' })
    expect((await ledger.get('entity', '1')).values[1]).toBeUndefined()
  })
})

describe('batches', () => {
  test('a refusal names its operation and property, and nothing before it applies', async () => {
    const { ledger } = await withBooks()
    const refusal = await decide(ledger.read, ANN, encodeBatch([book(), create([])]))
    expect(refusal).toMatchObject({ message: '“Title” needs a value.', operation: 1, property: 0 })
    expect(await ledger.get('entity', '1')).toBeNull()
  })

  test('a list too long for one is cut, and its references still lead to what it created', async () => {
    const { must, send, entity } = await withBooks()
    const chain = Array.from({ length: 450 }, (_, at) => book({ property: 2, entities: at ? [made(at - 1)] : [] }))
    expect(await send(ANN, ...chain)).toBe('OverLimit')
    await must(ANN, ...chain)
    for (const at of [200, 201, 202, 450]) expect((await entity(at)).values[2]).toEqual([String(at - 1)])
  })

  test('entities nest only so deep, and only under one’s own', async () => {
    const { must, send } = await withBooks()
    const under = (parent) => create([text(0, 'Part')], { parent })
    await must(ANN, book(), ...Array.from({ length: 16 }, (_, at) => under(made(at))))
    expect([await send(ANN, under(id(17))), await send(BOB, under(id(1)))]).toEqual(['OverLimit', 'NotPermitted'])
  })
})

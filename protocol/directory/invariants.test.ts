import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decide } from './decide.ts'
import { encodeBatch } from './messages.ts'
import { Refusal } from './refusal.ts'
import { BOOKS, create, links, newDirectory, text, update, withBooks } from './testing/directory.ts'
import { randomBatches } from './testing/random-batches.ts'

const seeded = (numRuns: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 9),
  numRuns: Number(process.env.FUZZ_RUNS ?? numRuns),
})

const stateOf = (directory) =>
  structuredClone(
    Object.fromEntries(['class', 'group', 'entity', 'voucher'].map((kind) => [kind, directory.all(kind)])),
  )

function expectSound({ class: [book], entity: entities, voucher: vouchers }) {
  const byId = new Map(entities.map((entity) => [entity.id, entity]))
  expect(book.entityCount).toBe(entities.length)
  for (const { controller, count } of vouchers)
    expect(count).toBe(entities.filter((entity) => entity.controller === controller).length)

  for (const entity of entities) {
    const referrers = entities.filter((other) => other !== entity && other.values[2]?.includes(entity.id))
    expect([entity.referrers['1.2'] ?? 0, entity.childCount, entity.values[0].length]).toEqual([
      referrers.length,
      entities.filter(({ parentId }) => parentId === entity.id).length,
      1,
    ])
    expect([...(entity.values[2] ?? []), entity.parentId ?? entity.id].filter((id) => !byId.has(id))).toEqual([])
    const above = new Set()
    for (let at = entity; at; at = byId.get(at.parentId)) {
      if (above.has(at)) throw new Error(`Entity ${at.id} stands under itself`)
      above.add(at)
    }
  }
}

/** The permission rules, stated a second time and from the outside: by what one operation has changed. */
function expectPermitted(actor: string, before, after) {
  const rules = before.class[0].permissions
  const isIn = (group: string) =>
    before.group[Number(group) - 1].isActive && (group === '1') === actor.startsWith('member')
  const maintains = actor === 'lead' || isIn('2')
  const demand = (condition: unknown, what: string) => expect(Boolean(condition), `${actor} ${what}`).toBe(true)
  const differs = (a, b) => JSON.stringify(a) !== JSON.stringify(b)
  const limits = ({ voucher }) => voucher.filter(({ limit }) => limit !== null).map(({ limit }) => limit)

  if (differs([rules, before.group, limits(before)], [after.class[0].permissions, after.group, limits(after)]))
    demand(actor === 'lead', 'changed the rules')

  for (const id of new Set([...before.entity, ...after.entity].map(({ id }) => id))) {
    const [was, is] = [before, after].map(({ entity }) => entity.find((other) => other.id === id))
    const { controller, isFrozen } = was ?? is
    const controls =
      !isFrozen && (controller === actor || (controller.startsWith('group') && isIn(controller.slice(6))))
    if (!is) {
      demand(actor === 'lead' || controls, 'removed it')
      continue
    }
    if (is.controller !== was?.controller) {
      const { limit, count } = after.voucher.find((voucher) => voucher.controller === is.controller)
      demand(count <= (limit ?? rules.maxPerController ?? Infinity), 'went past a voucher')
      demand(actor === 'lead' || (!was && isIn('1')), 'created it or handed it over')
    }
    if (!was) demand(!rules.isCreationBlocked && after.entity.length <= (rules.maxEntities ?? Infinity), 'created it')
    if (was && ['isFrozen', 'isHidden', 'isReferenceable'].some((flag) => was[flag] !== is[flag]))
      demand(!actor.startsWith('member'), 'moderated it')
    if (was?.parentId !== is.parentId || was.isPublished !== is.isPublished) demand(controls || maintains, 'placed it')

    for (const property of [0, 1, 2, 4].filter((at) => differs(was?.values[at], is.values[at]))) {
      const asController = controls && rules.lockedFromController.every((lock) => lock.property !== property)
      demand(asController || (maintains && !rules.lockedFromMaintainers.includes(property)), `wrote ${property}`)
      demand(!was || !rules.areValuesLocked, 'wrote while all was locked')
    }
    for (const added of (is.values[2] ?? []).filter((target) => !was?.values[2]?.includes(target))) {
      const target = after.entity.find((other) => other.id === added)
      demand(
        target.isReferenceable && (!rules.sameController.length || target.controller === is.controller),
        'linked it',
      )
    }
  }
}

test('any batches leave the directory sound, keep to the permissions, and give the same result twice', async () => {
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(randomBatches(50), async (batches) => {
      const [directory, again] = [await withBooks(), await withBooks()]
      let before = stateOf(directory)
      for (const { actor, operations } of batches) {
        const outcome = await directory.send(actor, ...operations)
        const after = stateOf(directory)
        outcomes.add(outcome)
        if (outcome !== 'Applied') {
          expect(JSON.stringify(after)).toBe(JSON.stringify(before))
          continue
        }
        expectSound(after)
        if (operations.length === 1) expectPermitted(actor, before, after)
        // The second directory never sees a refused batch, and so shows that one leaves no trace.
        await again.must(actor, ...operations)
        before = after
      }
      expect(again.ledger.writes).toEqual(directory.ledger.writes)
    }),
    seeded(80),
  )
  const rules = ['NotPermitted', 'Locked', 'Frozen', 'CreationBlocked', 'ClassFull', 'VoucherSpent', 'Cycle', 'InUse']
  expect([...outcomes]).toEqual(expect.arrayContaining(['Applied', 'NotReferenceable', 'OtherController', ...rules]))
})

test('any bytes are decided, and a refusal gives its reason', async () => {
  const sound = encodeBatch([
    ...BOOKS,
    create([text(0, 'Ash'), { property: 3, unsigned: [1n, 2n] }]),
    create([text(0, 'Birch'), links(2, 1), { property: 4, signed: [-5n] }], { parent: { createdBy: 5 } }),
    update(1, [text(1, 'Good')]),
  ])
  const change = fc.tuple(fc.nat(sound.length - 1), fc.nat(1), fc.uint8Array({ maxLength: 2 }))
  const damaged = fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const bytes = [...sound]
    for (const [at, extra, others] of changes) bytes.splice(at, others.length + extra, ...others)
    return Uint8Array.from(bytes)
  })
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(fc.oneof(damaged, damaged, damaged, fc.uint8Array()), async (bytes) => {
      const decision = await decide(newDirectory().ledger.read, 'lead', bytes)
      outcomes.add(decision instanceof Refusal ? decision.code : 'Applied')
      if (decision instanceof Refusal) expect(decision.message).toMatch(/^.{10,}\.$/s)
      else expect(JSON.parse(JSON.stringify(decision.writes))).toEqual(decision.writes)
    }),
    seeded(3000),
  )
  expect([...outcomes]).toEqual(expect.arrayContaining(['Applied', 'Malformed', 'NotFound', 'BadSchema', 'BadValue']))
})

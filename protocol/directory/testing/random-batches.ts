/** Batches for the class in `BOOKS`. Ids are few, so that operations meet each other's entities. */
import fc from 'fast-check'
import { create, handOver, id, made, moderate, permit, remove, text, update } from './directory.ts'

const maybe = (value, freq = 2) => fc.option(value, { nil: undefined, freq })
const entity = fc.integer({ min: 1, max: 6 })
const ref = fc.oneof({ weight: 8, arbitrary: entity.map(id) }, { weight: 1, arbitrary: fc.constant(made(0)) })
const controller = fc.constantFrom('lead', 'member:1', 'member:2', 'curator:1', 'group:1', 'group:2')
const word = fc.constantFrom('Ash', 'Birch', 'Çedar tree')
const edit = fc.nat(2)

const values = fc
  .tuple(
    maybe(word.map((word) => text(1, word))),
    maybe(fc.record({ property: fc.constant(2), entities: fc.array(ref, { maxLength: 2 }), edit })),
    maybe(fc.bigInt({ min: -2n, max: 2n }).map((year) => ({ property: 4, signed: [year] }))),
  )
  .map((all) => all.filter(Boolean))
const placing = fc.record(
  { parent: fc.oneof(ref, ref, fc.constant({})), isPublished: fc.boolean() },
  { requiredKeys: [] },
)
const seldom = fc.nat(7).map((number) => number === 7)

const editing = fc.oneof(
  fc.tuple(word, values, maybe(placing)).map(([title, values, more]) => create([text(0, title), ...values], more)),
  word.map((title) => create([text(0, title)])),
  fc.tuple(entity, values, placing).map((args) => update(...args)),
  fc.tuple(entity, values).map((args) => update(...args)),
  entity.map(remove),
)

const overseeing = fc.oneof(
  fc
    .tuple(entity, fc.record({ isFrozen: fc.boolean(), isReferenceable: fc.boolean(), isHidden: fc.boolean() }))
    .map((args) => moderate(...args)),
  fc.tuple(entity, controller).map((args) => handOver(...args)),
  fc
    .tuple(fc.constantFrom(1, 2), seldom)
    .map(([group, isOff]) => ({ updateGroup: { group: id(group), isActive: !isOff } })),
  fc.record({ class: fc.constant(id(1)), controller, limit: maybe(fc.nat(3)) }).map((setVoucher) => ({ setVoucher })),
  fc
    .record({
      isCreationBlocked: seldom,
      areValuesLocked: seldom,
      isGroupControlled: seldom,
      lockedFromController: fc.subarray([{ property: 1 }]),
      lockedFromMaintainers: fc.subarray([4]),
      sameController: fc.subarray([2]),
      maxEntities: maybe(fc.integer({ min: 3, max: 8 })),
      maxPerController: maybe(fc.integer({ min: 1, max: 4 })),
    })
    .map(permit),
)

const anyone = fc.constantFrom('lead', 'member:1', 'member:1', 'member:2', 'curator:1')
const batchOf = (actor, operation, maxLength) =>
  fc.record({ actor, operations: fc.array(operation, { minLength: 1, maxLength }) })

export const randomBatches = (count: number) =>
  fc.array(
    fc.oneof(
      { weight: 6, arbitrary: batchOf(anyone, editing, 1) },
      { weight: 2, arbitrary: batchOf(anyone, editing, 3) },
      { weight: 2, arbitrary: batchOf(fc.constant('lead'), overseeing, 1) },
      { weight: 1, arbitrary: batchOf(anyone, overseeing, 2) },
    ),
    { minLength: count, maxLength: count },
  )

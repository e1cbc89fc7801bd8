/** Plans the import of a file of entities. A row whose `$id` is an entity of the class changes it; any other adds one. */
import type { Source } from '../ledger.ts'
import { refTo, type Operation, type Ref, type Value } from '../messages.ts'
import { propertiesIn, type Class, type Entity, type Items } from '../model.ts'
import { say, type Refusal } from '../refusal.ts'
import { needsValue, problemWith, sameItems, toValue } from '../values.ts'
import { attempt, fail, type Finding, type Plan } from './findings.ts'
import { isId, resolverFor, type Resolve, type Target } from './references.ts'
import { readRows, type Row } from './rows.ts'

export interface EntityPlan extends Plan {
  /** Those that add or change an entity. */
  rows: Row[]
  /** Whether `asNew` makes a difference. */
  hasIds: boolean
  counts: { added: number; changed: number; unchanged: number }
  /** Present if the file does not say how it is encoded. */
  assumedEncoding?: string
}

/** What a row asks for that is not so already. */
interface Wish {
  row: Row
  entity: Entity | undefined
  schemas: number[]
  values: Map<number, Target[]>
  parent: Target[] | undefined
  isPublished: boolean | undefined
}

/** Adds schemas until every given property is in one. The best needs nothing that is missing, has the most, and is the newest. */
function schemasFor({ schemas, properties }: Class, start: number[], given: number[]): number[] {
  const chosen = [...start]
  for (;;) {
    const left = given.filter((at) => !propertiesIn({ schemas }, chosen).includes(at))
    if (!left.length && (chosen.length || !schemas.length)) return chosen
    const rated = schemas.map((schema, at) => ({
      at,
      has: schema.filter((property) => left.includes(property)).length,
      lacks: schema.filter((property) => properties[property]!.isRequired && !given.includes(property)).length,
    }))
    const useful = rated.filter(({ has }) => has || !left.length)
    chosen.push(useful.sort((a, b) => a.lacks - b.lacks || b.has - a.has || b.at - a.at)[0]!.at)
  }
}

function wishOf(owner: Class, row: Row, entity: Entity | undefined, resolve: Resolve, problems: Finding[]): Wish {
  const inColumn = <T>(column: string, work: (items: Items) => T): T | undefined =>
    row.cells.has(column) ? attempt(problems, { row: row.row, column }, () => work(row.cells.get(column)!)) : undefined
  const unlessSame = (targets: Target[], current: Items | undefined): Target[] | undefined =>
    sameItems(targets as Items, current) ? undefined : targets

  const values = new Map<number, Target[]>()
  for (const [at, property] of owner.properties.entries()) {
    const targets = inColumn(property.name, (items) => {
      const problem = problemWith(property, property.classId ? items.map(() => '1') : items)
      if (problem) fail(problem)
      return unlessSame(
        property.classId ? items.map((item) => resolve(property.classId, item)) : items,
        entity?.values[at],
      )
    })
    if (targets) values.set(at, targets)
  }

  const given = owner.properties.flatMap(({ name }, at) =>
    (row.cells.get(name) ?? entity?.values[at])?.length ? at : [],
  )
  const stated = inColumn('$schemas', (items) =>
    items.map((item) =>
      owner.schemas[Number(item)] ? Number(item) : fail(say`“${owner.name}” has no schema ${item}.`),
    ),
  )
  const schemas = schemasFor(owner, [...new Set([...(entity?.schemas ?? []), ...(stated ?? [])])], given)
  for (const at of propertiesIn(owner, schemas)) {
    const property = owner.properties[at]!
    const isPreset = owner.permissions.lockedFromController.some((lock) => lock.property === at && lock.initial.length)
    if (property.isRequired && !given.includes(at) && !isPreset)
      problems.push({ row: row.row, column: property.name, words: needsValue(property) })
  }

  const published = row.cells.get('$published')?.[0]
  return {
    ...{ row, entity, values },
    schemas: schemas.filter((schema) => !entity?.schemas.includes(schema)),
    parent: inColumn('$parent', (items) =>
      unlessSame(
        items.map((item) => resolve(null, item)),
        entity?.parentId ? [entity.parentId] : [],
      ),
    ),
    isPublished: !published || published === String(entity?.isPublished ?? true) ? undefined : published === 'true',
  }
}

/** A row comes after those that it refers to. It keeps no stack of calls, since a file may be one long chain. */
function inOrder(wishes: Wish[]): Wish[] {
  const [waiting, ordered] = [new Map<Target, Wish>(wishes.map((wish) => [wish.row, wish])), [] as Wish[]]
  for (const first of waiting.values()) {
    for (const path = [first]; path.length;) {
      const { row, values, parent = [] } = path.at(-1)!
      waiting.delete(row)
      const needed = [...values.values(), parent].flat().find((target) => waiting.has(target))
      if (needed) path.push(waiting.get(needed)!)
      else ordered.push(path.pop()!)
    }
  }
  return ordered
}

/** Where rows refer to each other in a circle, those values are set once all are created. */
function addOperations(plan: Plan, owner: Class, wishes: Wish[]): void {
  const created = new Map<Target, Ref>()
  const isThere = (target: Target): boolean => typeof target === 'string' || created.has(target)
  const refOf = (target: Target): Ref => created.get(target) ?? refTo(target as string)
  const add = ({ row }: Row, operation: Operation): Ref => {
    plan.places.push({ row })
    return { createdBy: plan.operations.push(operation) - 1 }
  }
  const editOf = (values: [number, Target[]][], parent: Target[] | undefined): { values: Value[]; parent?: Ref } => ({
    values: values.map(([property, targets]) => {
      const { type } = owner.properties[property]!
      return type === 'Internal'
        ? { property, entities: targets.map(refOf) }
        : toValue(property, type, targets as Items)
    }),
    parent: parent && (parent[0] ? refOf(parent[0]) : {}),
  })

  const later: (() => void)[] = []
  for (const { row, entity, schemas, values, parent, isPublished } of inOrder(wishes)) {
    const part = (isNow: boolean) =>
      [
        [...values].filter(([, targets]) => targets.every(isThere) === isNow),
        parent?.every(isThere) === isNow ? parent : undefined,
      ] satisfies Parameters<typeof editOf>
    const [now, rest] = [{ ...editOf(...part(true)), schemas, isPublished }, part(false)]
    const ref = entity ? refTo(entity.id) : add(row, { createEntity: { class: refTo(owner.id), ...now } })
    if (entity) add(row, { updateEntity: { entity: ref, ...now } })
    else created.set(row, ref)
    if (rest[0].length || rest[1]) later.push(() => add(row, { updateEntity: { entity: ref, ...editOf(...rest) } }))
  }
  for (const finish of later) finish()
}

/** `asNew` adds every row, as for a file from another network. Its ids then only tie its rows together. */
export async function planEntities(
  source: Source,
  owner: Class,
  bytes: Uint8Array,
  { asNew, encoding }: { asNew?: boolean; encoding?: string } = {},
): Promise<EntityPlan> {
  const plan: Plan = { operations: [], places: [], problems: [], notes: [] }
  const { rows: all, assumedEncoding } = readRows(owner, bytes, encoding, plan)
  const rows = all.filter(({ isFaulty }) => !isFaulty)
  const idOf = ({ cells }: Row): string => cells.get('$id')?.[0] ?? ''

  const seen = new Set<string>()
  for (const row of rows.filter(idOf))
    if (seen.size === seen.add(idOf(row)).size)
      plan.problems.push({ row: row.row, column: '$id', words: say`An earlier row has the same id.` })
  const found = asNew ? [] : await source('entity', [...seen].filter(isId))
  const existing = new Map(found.flatMap((entity) => (entity?.classId === owner.id ? [[entity.id, entity]] : [])))

  const newRows = rows.filter((row) => !existing.has(idOf(row)))
  // A link to a faulty row is no fault of its own.
  const resolve = await resolverFor(source, owner, rows, [
    ...newRows,
    ...all.filter((row) => row.isFaulty && !idOf(row)),
  ])
  const wishes = rows
    .map((row) => wishOf(owner, row, existing.get(idOf(row)), resolve, plan.problems))
    .filter(
      (wish) =>
        !wish.entity || wish.values.size || wish.schemas.length || wish.parent || wish.isPublished !== undefined,
    )
  plan.problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
  if (!plan.problems.length) addOperations(plan, owner, wishes)

  const counts = {
    added: newRows.length,
    changed: wishes.length - newRows.length,
    unchanged: rows.length - wishes.length,
  }
  return { ...plan, rows: wishes.map(({ row }) => row), hasIds: seen.size > 0, counts, assumedEncoding }
}

/** A refusal of the plan's operations, at the place in the files that it is about. */
export const findingOf = ({ places }: Plan, { words, operation, property }: Refusal, owner?: Class): Finding => ({
  ...places[operation ?? -1],
  column: owner?.properties[property ?? -1]?.name,
  words,
})

/** Plans the import of a set of class and schema files. What the directory has already is left alone. */
import type { Source } from '../ledger.ts'
import { refTo, type NewProperty, type Operation, type Ref } from '../messages.ts'
import { PROPERTY_TYPES, type Class } from '../model.ts'
import { say } from '../refusal.ts'
import { readDefinitions, type ClassKey, type Definitions, type PropertyDefinition } from './definitions.ts'
import { attempt, fail, FILE_LIMITS, named, type Plan } from './findings.ts'

export interface PlannedProperty extends Omit<PropertyDefinition, 'target'> {
  /** The name of the class that it refers to. */
  target: string | null
}

export interface PlannedClass {
  name: string
  description: string
  ref: Ref
  isNew: boolean
  /** Those that it has, and then the new ones. */
  properties: PlannedProperty[]
  /** Each lists positions in `properties`. */
  newSchemas: number[][]
}

export interface ClassPlan extends Plan {
  /** Those that the files name. */
  classes: PlannedClass[]
}

export async function allClasses(source: Source): Promise<Class[]> {
  const [count] = await source('counter', ['class'])
  const ids = Array.from({ length: count ?? 0 }, (_, at) => String(at + 1))
  return (await source('class', ids)).filter((found) => found !== null)
}

/** `video.json` and `video0.json` are about one class. */
const stemOf = (file: string): string =>
  file
    .replace(/^.*[/\\]/, '')
    .replace(/[-_. ]?v?\d*\.\w+$/, '')
    .toLowerCase()

const isAlike = (a: PlannedProperty, b: PlannedProperty): boolean =>
  (['type', 'isRequired', 'maxItems', 'maxLength', 'target'] as const).every((key) => a[key] === b[key])

class Planner {
  readonly plan: ClassPlan = { operations: [], places: [], problems: [], notes: [], classes: [] }
  /** A set that counts its classes does so for a directory of its own, so its numbers come before the ids here. */
  readonly numbered = new Map<bigint, PlannedClass>()
  readonly #known: PlannedClass[]

  constructor(existing: Class[]) {
    const nameOf = (id: string | null): string | null => existing.find((other) => other.id === id)?.name ?? null
    this.#known = existing.map(({ id, name, description, properties }) => ({
      ...{ name, description, ref: refTo(id), isNew: false, newSchemas: [] },
      properties: properties.map(({ classId, ...property }) => ({ ...property, target: nameOf(classId) })),
    }))
  }

  #add(file: string, operation: Operation): Ref {
    this.plan.places.push({ file })
    return { createdBy: this.plan.operations.push(operation) - 1 }
  }

  #listed(found: PlannedClass): PlannedClass {
    if (!this.plan.classes.includes(found)) this.plan.classes.push(found)
    return found
  }

  addClass(file: string, name: string, description: string): PlannedClass {
    const found = this.#known.find((other) => other.name === name)
    if (!found) {
      const ref = this.#add(file, { createClass: { name, description } })
      this.#known.push({ name, description, ref, isNew: true, properties: [], newSchemas: [] })
    } else if (description && description !== found.description) {
      if (this.plan.classes.includes(found)) fail(say`Another file describes “${name}” differently.`)
      this.#add(file, { describeClass: { class: found.ref, description } })
      if (found.description) this.plan.notes.push({ file, words: say`“${name}” exists, and gets this description.` })
      found.description = description
    }
    return this.#listed(found ?? this.#known.at(-1)!)
  }

  #find(file: string, key: ClassKey): PlannedClass {
    if (typeof key === 'bigint') {
      const found = this.numbered.get(key) ?? this.#known.find(({ ref }) => ref.id === key)
      if (!found) fail(say`There is no class ${key}. Give the class’s name instead.`)
      if (!this.numbered.has(key))
        this.plan.notes.push({ file, words: say`Class ${key} is taken to be “${found.name}”.` })
      return found
    }
    const found = named(this.#known, key)
    if (found) return found
    this.plan.notes.push({
      file,
      words: say`No file describes “${key}”, so it is created with no description. A later import can complete it.`,
    })
    return this.addClass(file, key, '')
  }

  addSchema(file: string, { owner: key, existing, properties: given }: Definitions['schemas'][number]): void {
    const owner = this.#listed(this.#find(file, key))
    const reused = existing.map((entry) => {
      const found = typeof entry === 'bigint' ? owner.properties[Number(entry)] : named(owner.properties, entry)
      return found ? owner.properties.indexOf(found) : fail(say`“${owner.name}” has no property “${entry}” to reuse.`)
    })
    const added = new Map<PlannedProperty, NewProperty>()
    for (const definition of given) {
      const target = definition.target === null ? undefined : this.#find(file, definition.target)
      const property = { ...definition, target: target?.name ?? null }
      const { name, description, type, isRequired, maxItems, maxLength } = property
      const at = owner.properties.findIndex((other) => other.name === name)
      const limits = { maxItems: maxItems ?? undefined, maxLength: maxLength ?? undefined }
      if (at < 0)
        added.set(property, {
          name,
          description,
          type: PROPERTY_TYPES.indexOf(type),
          isRequired,
          ...limits,
          class: target?.ref,
        })
      else if (isAlike(owner.properties[at]!, property)) reused.push(at)
      else
        fail(
          say`“${owner.name}” has a different property named “${name}”, and a property never changes. Rename this one.`,
        )
    }
    if (!added.size) return

    const existingProperties = [...new Set(reused)]
    this.#add(file, { addSchema: { class: owner.ref, existingProperties, newProperties: [...added.values()] } })
    owner.newSchemas.push([...existingProperties, ...[...added.keys()].map((one) => owner.properties.push(one) - 1)])
  }
}

/** Classes come first, so that schemas may refer to each other's in any order. Schemas go by the number in their file's name. */
export function planClasses(files: { name: string; bytes: Uint8Array }[], existing: Class[]): ClassPlan {
  const planner = new Planner(existing)
  const { plan } = planner
  if (files.length > FILE_LIMITS.files)
    return { ...plan, problems: [{ words: say`An import takes at most ${FILE_LIMITS.files} files.` }] }

  const baseOf = (name: string): string => name.replace(/^.*[/\\]/, '').replace(/\.\w+$/, '')
  const read = files
    .toSorted((a, b) => baseOf(a.name).localeCompare(baseOf(b.name), 'en', { numeric: true }))
    .flatMap(
      ({ name: file, bytes }) => attempt(plan.problems, { file }, () => ({ file, ...readDefinitions(bytes) })) ?? [],
    )

  const byStem = new Map<string, PlannedClass | undefined>()
  for (const { file, classes, notes } of read) {
    plan.notes.push(...notes.map((words) => ({ file, words })))
    const added = classes.map(({ name, description }) =>
      attempt(plan.problems, { file }, () => planner.addClass(file, name, description)),
    )
    if (added.length === 1) byStem.set(stemOf(file), added[0])
  }
  for (const { file, schemas } of read) {
    const sibling = byStem.get(stemOf(file))
    for (const { owner } of schemas) if (sibling && typeof owner === 'bigint') planner.numbered.set(owner, sibling)
  }
  for (const { file, schemas } of read)
    for (const schema of schemas) attempt(plan.problems, { file }, () => planner.addSchema(file, schema))
  return plan
}

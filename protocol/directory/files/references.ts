/** In a file, an entity is named by its id or its title, and may be one that another row creates. */
import type { Source } from '../ledger.ts'
import type { Class } from '../model.ts'
import { say } from '../refusal.ts'
import { fail } from './findings.ts'
import { allClasses } from './import-classes.ts'
import type { Row } from './rows.ts'

/** An id, or the row that creates it. */
export type Target = string | Row

export const isId = (item: string): boolean => /^\d{1,18}$/.test(item)

/** `classId` is null for a parent, which may be of any class. */
export type Resolve = (classId: string | null, item: string) => Target

export async function resolverFor(source: Source, owner: Class, rows: Row[], newRows: Row[]): Promise<Resolve> {
  const everyClass = (await allClasses(source)).map(({ id }) => id)
  const keysFor = (classId: string | null, title: string): string[] =>
    (classId ? [classId] : everyClass).map((id) => `${id}.${title}`)

  const columns = [{ name: '$parent', classId: null }, ...owner.properties.filter(({ classId }) => classId)]
  const keys = columns.flatMap(({ name, classId }) => {
    const titles = new Set(rows.flatMap(({ cells }) => cells.get(name) ?? []).filter((item) => !isId(item)))
    return [...titles].flatMap((title) => keysFor(classId, title))
  })
  const found = await source('titled', keys)
  const byKey = new Map<string, Target[]>(keys.map((key, at) => [key, [...(found[at] ?? [])]]))

  const texts = owner.properties.filter(({ type, maxItems }) => type === 'Text' && maxItems === null)
  for (const row of newRows) {
    const [title] = texts.flatMap(({ name }) => row.cells.get(name) ?? [])
    if (title) byKey.get(`${owner.id}.${title}`)?.push(row)
  }
  const byOldId = new Map(newRows.map((row) => [row.cells.get('$id')?.[0], row]))

  return (classId, item) => {
    const labelled = (classId ?? owner.id) === owner.id ? byOldId.get(item) : undefined
    if (labelled ?? isId(item)) return labelled ?? String(BigInt(item))
    const [target, another] = keysFor(classId, item).flatMap((key) => byKey.get(key) ?? [])
    if (another) fail(say`Several entities have the title “${item}”. Give the id of the one that you mean.`)
    return target ?? fail(say`No entity that fits here has the title “${item}”.`)
  }
}

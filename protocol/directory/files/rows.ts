/** Reads a file of entities, JSON or CSV by its content, into rows of items. */
import type { Class, Items, Property } from '../model.ts'
import { say } from '../refusal.ts'
import { readCell, readField } from './cells.ts'
import { readCsv } from './csv.ts'
import { attempt, fail, FILE_LIMITS, named, textOf, type Plan } from './findings.ts'
import { isObject, parseJson, type Json } from './json.ts'

export const EXPORT_VERSION = 1

export type Column = Pick<Property, 'name' | 'type' | 'maxItems'>

/** The directory's own. No property's name begins with `$`. */
export const OWN_COLUMNS: Column[] = [
  { name: '$id', type: 'Internal', maxItems: null },
  { name: '$parent', type: 'Internal', maxItems: null },
  { name: '$published', type: 'Bool', maxItems: null },
  { name: '$schemas', type: 'Uint16', maxItems: Infinity },
]

export interface Row {
  row: number
  /** By the column's exact name. A column that the file lacks has no entry, and an empty cell has no items. */
  cells: Map<string, Items>
  /** Some of it could not be read, which is among the problems. */
  isFaulty: boolean
}

type Findings = Pick<Plan, 'problems' | 'notes'>

function rowReader(owner: Class, { problems, notes }: Findings) {
  const [columns, found, ignored] = [
    [...OWN_COLUMNS, ...owner.properties],
    new Map<string, Column | undefined>(),
    new Set<string>(),
  ]

  function columnOf(name: string): Column | undefined {
    if (!found.has(name)) found.set(name, named(columns, name))
    return found.get(name)
  }

  function read<T>(row: number, fields: [string, T][], readOne: (column: Column, field: T) => Items): Row {
    const [cells, before] = [new Map<string, Items>(), problems.length]
    for (const [name, field] of fields) {
      const column = columnOf(name)
      if (column && cells.has(column.name)) fail(say`There are two columns for “${column.name}”.`)
      if (column) attempt(problems, { row, column: name }, () => cells.set(column.name, readOne(column, field)))
      else if (name && ignored.size < ignored.add(name).size)
        notes.push({ words: say`“${owner.name}” has no property “${name}”, so that column is left out.` })
    }
    if (problems.length === before && !cells.size)
      problems.push({ row, words: say`Nothing here is a property of “${owner.name}”.` })
    return { row, cells, isFaulty: problems.length > before }
  }
  return { columnOf, read }
}

function entitiesIn(file: Json, owner: Class, { notes }: Findings): Json[] {
  if (!isObject(file) || !Array.isArray(file.entities)) return [file].flat()
  if (Number(file.version ?? 1) !== EXPORT_VERSION) fail(say`This file was made by a newer version of the app.`)
  if (typeof file.class === 'string' && file.class !== owner.name)
    notes.push({ words: say`The file was exported from “${file.class}”, not from “${owner.name}”.` })
  return file.entities
}

function rowsOfJson(text: string, owner: Class, findings: Findings): Row[] {
  const [entities, { read }] = [entitiesIn(parseJson(text), owner, findings), rowReader(owner, findings)]
  if (entities.length > FILE_LIMITS.rows) fail(say`A file may have at most ${FILE_LIMITS.rows} rows. Split it.`)
  return entities.map((entity, at) =>
    read(at + 1, isObject(entity) ? (Object.entries(entity) as [string, Json][]) : [], readField),
  )
}

const TOTAL = /^((grand )?totals?|sum|summe|gesamt|totale|totaal|итого):?$/i

function rowsOfCsv(text: string, owner: Class, findings: Findings): Row[] {
  const { columnOf, read } = rowReader(owner, findings)
  const names = owner.properties.map(({ name }) => name).join(', ')
  const { delimiter, header, rows } =
    readCsv(text, (name) => columnOf(name) !== undefined) ?? fail(say`No row names the columns. They are: ${names}.`)

  const last = rows.at(-1)
  if (last && rows.length > 1 && TOTAL.test(last.cells.find((cell) => cell.trim())!.trim()))
    findings.problems.push({
      row: last.row,
      words: say`This looks like a row of totals. Delete it, or move it up if it is an entity.`,
    })

  return rows.flatMap(({ row, cells }) => {
    // Files that were joined together repeat their header.
    if (header.length > 1 && header.every((name, at) => name === cells[at]?.trim())) return []
    const stray = cells.find((cell, at) => !header[at] && cell.trim() && header.slice(0, at).some(Boolean))
    if (stray === undefined)
      return read(
        row,
        header.map((name, at) => [name, cells[at] ?? '']),
        (column, cell: string) => readCell(column, cell, delimiter),
      )
    findings.problems.push({
      row,
      words: say`“${stray}” stands under no heading. A text with “${delimiter}” in it needs quotation marks.`,
    })
    return []
  })
}

export function readRows(
  owner: Class,
  bytes: Uint8Array,
  encoding: string | undefined,
  findings: Findings,
): { rows: Row[]; assumedEncoding?: string } {
  const read = attempt(findings.problems, {}, () => {
    const { text, assumedEncoding } = textOf(bytes, encoding)
    const isJson = /^\s*(\{|\[\s*[{\]/]|\/[/*])/.test(text)
    const rows = (isJson ? rowsOfJson : rowsOfCsv)(text, owner, findings)
    return { rows, assumedEncoding }
  })
  return read ?? { rows: [] }
}

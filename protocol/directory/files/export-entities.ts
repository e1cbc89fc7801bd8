/** Entities as files that `import-entities.ts` reads back unchanged. */
import type { Class, Entity, Items } from '../model.ts'
import { guarded, writeCsv } from './csv.ts'
import { EXPORT_VERSION, OWN_COLUMNS, type Column } from './rows.ts'

/** A spreadsheet shows a longer number as 1.2E+11, and then saves it so. */
const SAFE_DIGITS = 11

const columnsOf = ({ properties }: Class): Column[] => [...OWN_COLUMNS, ...properties]

const cellsOf = ({ properties }: Class, { id, parentId, isPublished, schemas, values }: Entity): Items[] => [
  [id],
  parentId ? [parentId] : [],
  [String(isPublished)],
  schemas.map(String),
  ...properties.map((_, at) => values[at] ?? []),
]

/** Ids and 64-bit integers are texts, which every reader of JSON keeps exact. */
function fieldOf({ type, maxItems }: Column, items: Items): unknown {
  const fields = items.map((item) => (type === 'Bool' ? item === 'true' : /(16|32)$/.test(type) ? Number(item) : item))
  return maxItems === null ? (fields[0] ?? null) : fields
}

function cellOf(column: Column, items: Items): string {
  const [item] = items
  if (item === undefined) return ''
  if (column.maxItems !== null) return JSON.stringify(fieldOf(column, items))
  if (column.type === 'Text') return guarded(item)
  return item.length > SAFE_DIGITS ? `'${item}` : item
}

function toCsv(owner: Class, entities: Entity[]): string {
  const columns = columnsOf(owner)
  return writeCsv([
    columns.map(({ name }) => guarded(name)),
    ...entities.map((entity) => cellsOf(owner, entity).map((items, at) => cellOf(columns[at]!, items))),
  ])
}

function toJson(owner: Class, all: Entity[]): string {
  const columns = columnsOf(owner)
  const entities = all.map((entity) =>
    Object.fromEntries(cellsOf(owner, entity).map((items, at) => [columns[at]!.name, fieldOf(columns[at]!, items)])),
  )
  return `${JSON.stringify({ version: EXPORT_VERSION, class: owner.name, entities }, null, 2)}\n`
}

export const EXPORTS = { csv: toCsv, json: toJson }
export type ExportFormat = keyof typeof EXPORTS

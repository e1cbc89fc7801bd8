/** Reads a whole file before anything is written, and tells a Tributary's export from Orion's. */
import { z } from 'zod'
import type { Hex } from '#protocol/bytes.ts'
import { ensureKnownFormat } from '#server/service/data-folder.ts'
import { SetupError } from '#server/service/errors.ts'
import { describeIssues } from '#server/service/http.ts'
import { readJsonStream } from '#server/service/json-stream.ts'
import { DATABASE_FORMAT } from '../db/migrations.ts'
import { EXPORT_FORMAT } from './export.ts'
import { OrionData } from './orion-data.ts'

const ownHeader = z.object({
  tributaryExport: z.int().positive(),
  databaseFormat: z.int().positive(),
  genesisHash: z
    .string()
    .regex(/^0x[0-9a-f]{64}$/)
    .transform((text) => text as Hex)
    .nullable(),
  counts: z.record(z.string(), z.int().nonnegative()),
})

export type OwnExport = z.infer<typeof ownHeader> & { file: string }

export const OWN_ROWS = '$.tables.*.*'
const ORION_ROWS = '$.data.*.values.*'
const HEADERS = [...Object.keys(ownHeader.shape), 'orionVersion', 'blockNumber'].map((key) => `$.${key}`)

function checkOwn(file: string, header: Record<string, unknown>, found: Map<string, number>): OwnExport {
  ensureKnownFormat(file, Number(header.tributaryExport) || 0, EXPORT_FORMAT)
  const { data, error } = ownHeader.safeParse(header)
  if (error) throw new SetupError(`Cannot use ${file}: ${describeIssues(error)}`)
  ensureKnownFormat(file, data.databaseFormat, DATABASE_FORMAT)
  for (const table of new Set([...Object.keys(data.counts), ...found.keys()])) {
    const [listed = 0, actual = 0] = [data.counts[table], found.get(table)]
    if (listed !== actual)
      throw new SetupError(`Cannot use ${file}: “${table}” has ${actual} rows, and its count says ${listed}`)
  }
  return { ...data, file }
}

export async function readExport(file: string): Promise<OwnExport | OrionData> {
  const header: Record<string, unknown> = {}
  const ownRows = new Map<string, number>()
  const orion = new OrionData(file)
  for await (const values of readJsonStream(file, [...HEADERS, OWN_ROWS, ORION_ROWS])) {
    for (const { at, value } of values) {
      const [section = '', name = ''] = at.map(String)
      if (section === 'tables') ownRows.set(name, (ownRows.get(name) ?? 0) + 1)
      else if (section === 'data') orion.add(name, at.at(-1)!, value)
      else header[section] = value
    }
  }
  if ('tributaryExport' in header) return checkOwn(file, header, ownRows)
  if (!('blockNumber' in header) || !orion.counts.size)
    throw new SetupError(
      `Cannot use ${file}: it is neither a Tributary’s export nor an export.json of Orion with any data`,
    )
  return orion
}

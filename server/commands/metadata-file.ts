import { z } from 'zod'
import type { Fields } from '#protocol/network/command.ts'
import { SetupError } from '#server/service/errors.ts'
import { readJsonFile } from '#server/service/json-file.ts'

const FORMAT = 1

/** The text that a metadata file gives each field. A list becomes its items; null, `{}` and `[]` clear all below them. */
export async function readMetadataFile(file: string, fields: Fields): Promise<Record<string, string>> {
  const known = Object.entries(fields).flatMap(([name, { inFile }]) => (inFile ? [{ name, path: inFile }] : []))
  const texts: Record<string, string> = {}
  const unusable = (reason: string): SetupError => new SetupError(`Cannot use ${file}: ${reason}`)

  function visit(path: string, value: unknown): void {
    const below = known.filter((field) => `${field.path}.`.startsWith(`${path}.`))
    if (!below.length)
      throw unusable(`Unknown key "${path}". The keys are ${known.map((field) => field.path).join(', ')}`)
    if (typeof value === 'object') {
      const entries = Object.entries(value ?? {})
      if (!entries.length) for (const { name } of below) texts[name] ??= ''
      for (const [key, item] of entries) visit(Array.isArray(value) ? path : `${path}.${key}`, item)
      return
    }
    const { name } = below.find((field) => field.path === path) ?? {}
    if (!name || (typeof value !== 'string' && typeof value !== 'number'))
      throw unusable(`${path}: Expected ${name ? 'text or a number' : 'an object'}`)
    if (texts[name] && !fields[name]!.unit.endsWith('…')) throw unusable(`${path}: Expected one value, not a list`)
    texts[name] = [texts[name], String(value)].filter(Boolean).join(',')
  }

  const version = z.literal(FORMAT, `This Tributary reads format ${FORMAT} only`).optional()
  const json = await readJsonFile(file, z.looseObject({ format: version }))
  for (const [key, value] of Object.entries(json)) if (key !== 'format') visit(key, value)
  return texts
}

/** Reads the class and schema files of Joystream's content system, each by itself. */
import { EXTERNAL_TYPES, PROPERTY_TYPES, type Property } from '../model.ts'
import { say, type Words } from '../refusal.ts'
import { fail, loosely, textOf } from './findings.ts'
import { isObject, parseJson, type Json, type JsonObject } from './json.ts'

/** A class by its name, or by its id. */
export type ClassKey = string | bigint

export type PropertyDefinition = Omit<Property, 'classId'> & { target: ClassKey | null }

export interface Definitions {
  classes: { name: string; description: string }[]
  /** A reused property is given by its position in the class, or by its name. */
  schemas: { owner: ClassKey; existing: (string | bigint)[]; properties: PropertyDefinition[] }[]
  notes: Words[]
}

const KEYS = {
  definition: ['$schema', 'name', 'description', 'classId', 'className', 'existingProperties', 'newProperties'],
  property: ['name', 'description', 'type', 'required', 'maxItems', 'maxTextLength', 'classId', 'className', 'target'],
}

const unknownKeys = (object: JsonObject, known: string[]): Words[] =>
  Object.keys(object).flatMap((key) =>
    known.includes(key) ? [] : say`“${key}” is not part of the format, and is ignored.`,
  )

function textAt(object: JsonObject, key: string): string {
  const value = object[key] ?? ''
  return typeof value === 'string' ? value : fail(say`“${key}” must be a text.`)
}

function keyOf(value: Json | undefined): ClassKey | null {
  return typeof value === 'bigint' ? value : (typeof value === 'string' && value.trim()) || null
}

function readProperty(given: Json, position: number, notes: Words[]): PropertyDefinition {
  if (!isObject(given)) fail(say`Property ${position + 1} must be an object.`)
  const name = textAt(given, 'name').trim() || fail(say`Property ${position + 1} has no “name”.`)
  const stated = textAt(given, 'type') || fail(say`“${name}” has no “type”.`)
  const [, base, vector] = /^(.*?)(vec)?$/s.exec(loosely(stated))!
  const type =
    base === 'external'
      ? (EXTERNAL_TYPES.find((other) => loosely(other) === loosely(textAt(given, 'target'))) ??
        fail(say`“${name}” is external, and needs a “target”: Video, Channel, Member or DataObject.`))
      : (PROPERTY_TYPES.find((other) => loosely(other) === base) ??
        fail(say`“${name}” has the unknown type “${stated}”.`))

  function limit(key: string, isNeeded: boolean): number | null {
    const value = given![key as never] as Json | undefined
    if (isNeeded && ['string', 'bigint'].includes(typeof value) && /^\d{1,9}$/.test(`${value as string}`))
      return Number(value)
    if (isNeeded) fail(say`“${name}” has the type ${stated}, and needs a whole number as “${key}”.`)
    if (value !== undefined) notes.push(say`“${name}” has the type ${stated}, so its “${key}” is ignored.`)
    return null
  }

  const [target, required] = [keyOf(given.classId ?? given.className), given.required ?? false]
  if (type === 'Internal' && target === null) fail(say`“${name}” has the type ${stated}, and needs a “classId”.`)
  if (![true, false, 'true', 'false'].includes(required as string))
    fail(say`“required” of “${name}” must be true or false.`)
  notes.push(...unknownKeys(given, KEYS.property))
  return {
    name,
    description: textAt(given, 'description'),
    type,
    isRequired: required === true || required === 'true',
    maxItems: limit('maxItems', vector !== undefined),
    maxLength: limit('maxTextLength', type === 'Text'),
    target: type === 'Internal' ? target : null,
  }
}

function listAt(object: JsonObject, key: string): Json[] {
  const value = object[key] ?? []
  return Array.isArray(value) ? value : fail(say`“${key}” must be a list.`)
}

/** A file holds a class, a schema, a class with its first schema, or a list of such. */
export function readDefinitions(bytes: Uint8Array): Definitions {
  const { text, assumedEncoding } = textOf(bytes)
  const found: Definitions = { classes: [], schemas: [], notes: [] }
  // A schema never changes, and these files have too little text to tell the rarer encodings apart.
  if (assumedEncoding && assumedEncoding !== 'windows-1252') fail(say`The file is not Unicode. Save it as UTF-8.`)
  if (assumedEncoding) found.notes.push(say`The file is not Unicode, and was read as ${assumedEncoding}.`)

  for (const given of [parseJson(text)].flat()) {
    const neither = say`This is neither a class, which has a “name”, nor a schema, which has a “classId” and “newProperties”.`
    if (!isObject(given)) fail(neither)
    const [name, stated] = [textAt(given, 'name').trim(), keyOf(given.classId ?? given.className)]
    const isSchema = stated !== null || given.newProperties !== undefined
    if (stated === null && !name) fail(neither)
    found.notes.push(...unknownKeys(given, KEYS.definition))
    if (stated === null) found.classes.push({ name, description: textAt(given, 'description') })
    if (!isSchema) continue

    const properties = listAt(given, 'newProperties').map((property, at) => readProperty(property, at, found.notes))
    if (!properties.length) fail(say`A schema needs at least one entry in “newProperties”.`)
    const twice = properties.find(({ name }, at) => properties.findIndex((other) => other.name === name) < at)
    if (twice) fail(say`Two properties are named “${twice.name}”.`)
    const existing = listAt(given, 'existingProperties').map(
      (entry) => keyOf(entry) ?? fail(say`“existingProperties” lists positions or names.`),
    )
    found.schemas.push({ owner: stated ?? name, existing, properties })
  }
  return found
}

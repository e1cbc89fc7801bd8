import { parseTree, type Node, type ParseError } from 'jsonc-parser'
import { say } from '../refusal.ts'
import { fail } from './findings.ts'

export type Json = string | number | bigint | boolean | null | Json[] | JsonObject
export type JsonObject = { [key: string]: Json | undefined }

export const isObject = (value: Json | undefined): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function placeOf(text: string, offset: number): [line: number, column: number] {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return [lines.length, lines.at(-1)!.length + 1]
}

function valueOf(node: Node, text: string): Json {
  const { type, children = [], offset, length } = node
  if (type === 'array') return children.map((child) => valueOf(child, text))
  if (type === 'number') {
    const [, digits] = /^(-?\d+)(?:\.0+)?$/.exec(text.slice(offset, offset + length)) ?? []
    return digits ? BigInt(digits) : (node.value as number)
  }
  if (type !== 'object') return node.value as Json

  const object = Object.create(null) as JsonObject
  for (const [key, value] of children.map((pair) => pair.children as [Node, Node])) {
    const name = key.value as string
    if (name in object) fail(say`“${name}” stands twice in one object, in line ${placeOf(text, key.offset)[0]}.`)
    object[name] = valueOf(value, text)
  }
  return object
}

/** Whole numbers become `bigint`, and so stay exact. Comments and trailing commas are allowed, as people write them. */
export function parseJson(text: string): Json {
  try {
    const errors: ParseError[] = []
    const tree = parseTree(text, errors, { allowTrailingComma: true })
    if (tree && !errors.length) return valueOf(tree, text)
    const [line, column] = placeOf(text, errors[0]?.offset ?? 0)
    fail(say`This is not valid JSON: the fault is in line ${line}, column ${column}.`)
  } catch (error) {
    // Browsers differ in what they throw when the stack is full.
    if (error instanceof RangeError || (error as Error).name === 'InternalError')
      fail(say`The JSON is nested too deeply.`)
    throw error
  }
}

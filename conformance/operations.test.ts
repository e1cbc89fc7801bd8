import { readFileSync } from 'node:fs'
import { parse } from 'graphql'
import { expect, test } from 'vitest'
import { buildSchema } from '#server/gateway/graphql/schema.ts'
import { SCHEMA_TYPES_FILE, schemaTypes } from '../scripts/schema-types.ts'
import { appOperations, invalidOperations } from './operations.ts'

const gateway = buildSchema()

test('our gateway accepts every operation of the app', async () => {
  const operations = await appOperations()
  expect(new Set(operations.map(({ kind }) => kind))).toEqual(new Set(['content', 'governance', 'gateway']))
  expect(invalidOperations(operations, gateway)).toEqual([])
})

test('a wrong field is named, with its operation', () => {
  const wrong = { name: 'Wrong', kind: 'content', document: parse('{ videos { id tittle } }') }
  expect(invalidOperations([wrong], gateway)).toEqual([
    expect.stringContaining('Wrong: Cannot query field "tittle" on type "Video"'),
  ])
})

test('the app is typed against the schema as it is now (`npm run schema` brings it up to date)', () => {
  expect(readFileSync(SCHEMA_TYPES_FILE, 'utf8')).toBe(schemaTypes())
})

import { expect, test } from 'vitest'
import { OpenApiJudge } from './openapi.ts'

const json = (name) => ({ content: { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } } })

const api = {
  paths: {
    '/greet': {
      post: {
        requestBody: json('Named'),
        responses: { 200: { $ref: '#/components/responses/Ok' }, 404: json('Named') },
      },
    },
  },
  components: {
    responses: { Ok: json('Named') },
    schemas: { Named: { type: 'object', required: ['name'], properties: { name: { type: 'string' } } } },
  },
}

const good = { route: 'POST /greet', request: { name: 'a' }, status: 200, answer: { name: 'b' } }

test('a fitting exchange passes, and what was never shown is listed', () => {
  const judge = new OpenApiJudge(api)
  expect(judge.judge(good)).toEqual([])
  expect(judge.unseen()).toEqual(['POST /greet 404'])
})

test.each([
  [{ answer: { name: 1 } }, 'POST /greet 200: body/name must be string'],
  [{ request: {} }, "POST /greet request: body must have required property 'name'"],
  [{ status: 409 }, 'POST /greet may not answer 409'],
  [{ route: 'GET /greet' }, 'GET /greet is not in the file'],
])('%j is named', (change, difference) => {
  expect(new OpenApiJudge(api).judge({ ...good, ...change })).toEqual([difference])
})

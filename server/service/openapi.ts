/** A node's description of itself, in OpenAPI 3.0. Its schemas are the ones that type the node's answers. */
import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { VERSION } from './package.ts'

/** JSON of this shape, or else schemas by media type. */
type Body = z.ZodType | Record<string, object>

export interface Operation {
  summary: string
  /** Descriptions by name. A name that ends in `?` is optional. */
  path?: Record<string, string>
  query?: Record<string, string>
  header?: Record<string, string>
  body?: Body
  answers: Record<number, [description: string, body?: Body]>
}

/** By method and path, such as `GET /api/v1/files/{id}`. */
export type Operations = Record<`${string} /${string}`, Operation>

export const BINARY = { type: 'string', format: 'binary' }
export const ANY_FILE = { '*/*': BINARY }

export const errorAnswer = z.object({ type: z.string().optional(), message: z.string() })

export const RANGE_HEADERS = {
  'Range?': 'One range of bytes. Several are ignored',
  'If-Range?': 'The range counts only while the file has this validator',
  'If-None-Match?': 'Tags of copies that the caller has',
  'If-Match?': 'Tags of which the file must have one',
}

export const FILE_ANSWERS: Operation['answers'] = {
  200: ['The whole file', ANY_FILE],
  206: ['The range', ANY_FILE],
  304: ['The caller’s copy is this file'],
  400: ['The id is no whole number', errorAnswer],
  412: ['The condition does not hold', errorAnswer],
  416: ['The range lies outside the file', errorAnswer],
}

export const headOf = ({ answers, ...operation }: Operation, summary: string): Operation => ({
  ...operation,
  summary,
  answers: Object.fromEntries(Object.entries(answers).map(([status, [description]]) => [status, [description]])),
})

const COMMON: Operations = {
  'GET /swagger.json': { summary: 'This description', answers: { 200: ['An OpenAPI document', z.looseObject({})] } },
  'GET /health': { summary: 'Whether the process answers', answers: { 200: ['It does', z.looseObject({})] } },
  'GET /ready': {
    summary: 'Whether all that the node depends on is in order',
    answers: { 200: ['It is', z.looseObject({})], 503: ['It is not; `checks` says what', z.looseObject({})] },
  },
  'GET /metrics': {
    summary: 'Figures for Prometheus',
    answers: {
      200: ['The figures', { 'text/plain': { type: 'string' } }],
      403: ['The caller is not on this machine, or lacks the token', errorAnswer],
    },
  },
}

function contentOf(body: Body): object {
  if (body instanceof z.ZodType)
    return { 'application/json': { schema: z.toJSONSchema(body, { target: 'openapi-3.0', io: 'input' }) } }
  return Object.fromEntries(Object.entries(body).map(([type, schema]) => [type, { schema }]))
}

function describe({ summary, body, answers, ...places }: Operation): object {
  const parameters = Object.entries(places).flatMap(([place, named]) =>
    Object.entries(named).map(([name, description]) => ({
      name: name.replace('?', ''),
      in: place,
      description,
      required: !name.endsWith('?'),
      schema: { type: 'string' },
    })),
  )
  const responses = Object.entries(answers).map(
    ([status, [description, answer]]) => [status, { description, content: answer && contentOf(answer) }] as const,
  )
  return {
    summary,
    parameters,
    requestBody: body && { required: true, content: contentOf(body) },
    responses: Object.fromEntries(responses),
  }
}

/** Serves the description where discovery looks for it: beside `api/`, at the node's endpoint. */
export function describeApi(app: FastifyInstance, title: string, operations: Operations): void {
  app.get('/swagger.json', () => {
    const paths: Record<string, object> = {}
    for (const [route, operation] of Object.entries({ ...operations, ...COMMON })) {
      const [method = '', path = ''] = route.split(' ')
      paths[path] = { ...paths[path], [method.toLowerCase()]: describe(operation) }
    }
    return { openapi: '3.0.3', info: { title, version: VERSION }, servers: [{ url: '.' }], paths }
  })
}

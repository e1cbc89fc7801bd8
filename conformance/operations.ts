import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  buildSchema,
  getOperationAST,
  Kind,
  parse,
  print,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql'
import { classify, type OperationKind } from '#client/graphql/operation-kind.ts'

export interface Operation {
  name: string
  kind: OperationKind
  document: DocumentNode
}

const APP = join(import.meta.dirname, '../src')

const isOperation = (value: unknown): value is DocumentNode =>
  (value as DocumentNode | null)?.kind === Kind.DOCUMENT && getOperationAST(value as DocumentNode) !== null

/** Every operation that the app can send. Lint keeps them in files whose names end in `queries.ts`. */
export async function appOperations(): Promise<Operation[]> {
  const files = readdirSync(APP, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('queries.ts'))
  const modules = await Promise.all(files.map((file) => import(pathToFileURL(join(APP, file)).href) as Promise<object>))
  return modules.flatMap((exported, i) =>
    Object.entries(exported).flatMap(([name, value]) =>
      isOperation(value) ? { name: `${name} (${files[i]})`, ...classify(value) } : [],
    ),
  )
}

/** Each is validated as the text that goes over the wire. */
export const invalidOperations = (operations: Operation[], schema: GraphQLSchema): string[] =>
  operations.flatMap(({ name, document }) =>
    validate(schema, parse(print(document))).map(({ message }) => `${name}: ${message}`),
  )

export async function checkOperations(kind: OperationKind, schemaPath: string): Promise<string[]> {
  const operations = (await appOperations()).filter((operation) => operation.kind === kind)
  if (!operations.length) return [`No ${kind} operation was found.`]
  return invalidOperations(operations, buildSchema(readFileSync(schemaPath, 'utf8')))
}

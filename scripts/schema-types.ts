import { minifyIntrospection, outputIntrospectionFile } from '@gql.tada/internal'
import { introspectionFromSchema } from 'graphql'
import { buildSchema } from '#server/gateway/graphql/schema.ts'

export const SCHEMA_TYPES_FILE = 'src/client/graphql/schema.generated.d.ts'

export const schemaTypes = (): string =>
  outputIntrospectionFile(minifyIntrospection(introspectionFromSchema(buildSchema())), {
    fileType: '.d.ts',
    shouldPreprocess: true,
  })

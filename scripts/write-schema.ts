/** Writes the gateway's schema as the types against which the app's operations are checked. */
import { writeFileSync } from 'node:fs'
import { SCHEMA_TYPES_FILE, schemaTypes } from './schema-types.ts'

writeFileSync(SCHEMA_TYPES_FILE, schemaTypes())

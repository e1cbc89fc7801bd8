import { createRequire } from 'node:module'
import { dirname } from 'node:path'

const require = createRequire(import.meta.url)

/** The same folder whether this code runs from its source or from the build. */
export const PACKAGE_ROOT = dirname(require.resolve('tributary/package.json'))

export const VERSION = (require('tributary/package.json') as { version: string }).version

#!/usr/bin/env node
import '../scripts/require-node.js'

// Nothing else loads before the check above has run, so an old Node gets a sentence rather than a syntax error.
import('../scripts/prepare.js').then(({ prepare }) => {
  prepare({ app: ['start', 'app'].includes(process.argv[2] ?? '') && !process.argv.includes('--help') })
  return import(new URL('../dist/server/cli.js', import.meta.url).href)
})

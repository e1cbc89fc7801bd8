import { readdirSync } from 'node:fs'
import js from '@eslint/js'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**']

const FEATURES = readdirSync(new URL('src/features', import.meta.url)).map((name) => `src/features/${name}`)
const SERVICES = ['chain', 'gateway', 'storage', 'distributor'].map((name) => `server/${name}`)
const WORKERS = ['wallet', 'chain', 'media', 'offline'].map((name) => `workers/${name}`)
const WORKER_TYPES = WORKERS.map((worker) => `${worker}/types.ts`)

/** Each part of the project, and the others that it may import. */
const IMPORTS = {
  protocol: [],
  'src/ui': [],
  'src/client': ['src/ui', 'protocol', ...WORKER_TYPES],
  ...Object.fromEntries(FEATURES.map((feature) => [feature, ['src/client', 'src/ui', 'protocol', ...WORKER_TYPES]])),
  'src/app': ['src/features', 'src/client', 'src/ui', 'protocol'],
  ...Object.fromEntries(WORKERS.map((worker) => [worker, ['protocol']])),
  'server/service': ['protocol'],
  ...Object.fromEntries(SERVICES.map((service) => [service, ['server/service', 'protocol']])),
  'mocks/demo': ['server/service', 'protocol', 'scripts'],
}

const zones = Object.entries(IMPORTS).map(([part, allowed]) => ({
  target: part,
  from: '.',
  except: [part, ...allowed, 'node_modules', 'package.json'],
  message: `${part} may import only ${[...allowed, 'packages'].join(', ')}.`,
}))

const restricted = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] })

export default defineConfig(
  { ignores: ['dist', 'data', 'test-results', '**/*.generated.*'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createNodeResolver({ symlinks: false })],
      'import-x/extensions': ['.js', '.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-duplicates': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { 'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }] },
  },
  {
    files: ['protocol/**'],
    ignores: TESTS,
    rules: {
      ...restricted({ group: ['node:*'], message: 'protocol/ is pure, and runs in browsers too.' }),
      'no-restricted-globals': ['error', 'fetch', 'WebSocket', 'process', 'document', 'localStorage'],
    },
  },
  {
    files: ['src/**'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      ...restricted(
        { regex: '^#protocol/wallet/', message: 'Keys belong in the wallet worker.' },
        {
          regex: '^@polkadot/(?!extension-dapp)',
          allowTypeImports: true,
          message: 'Blockchain code belongs in a worker.',
        },
      ),
      'no-restricted-syntax': [
        'error',
        {
          selector: 'JSXText[value=/[A-Za-z]/]',
          message: 'Write interface text as t`…`, so that it can be translated.',
        },
        {
          selector: 'CallExpression[callee.name="graphql"]',
          message: 'Operations stand in a file named …queries.ts, where the conformance check finds them.',
        },
      ],
    },
  },
  { files: ['src/**/*queries.ts'], rules: { 'no-restricted-syntax': 'off' } },
)

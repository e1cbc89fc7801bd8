import { availableParallelism } from 'node:os'
import { constants } from 'node:zlib'
import react from '@vitejs/plugin-react'
import { compression, defineAlgorithm } from 'vite-plugin-compression2'
import { defineConfig } from 'vitest/config'
import manifest from './package.json' with { type: 'json' }
import { offlineWorker } from './scripts/offline-plugin.ts'

/** `npm run dev` serves the app with hot reloading, on top of a network that `npm start` runs. */
const NETWORK = 'http://localhost:3000'

/** Small parts that many pages share. Each would otherwise be a request of its own. */
const KIT = [
  /lucide-react/,
  /src.ui.(?!dialog|menu|crop-dialog|image-picker|bar-chart)/,
  /src.client.(action-button|byline|drafts|hidden-notice|member-avatar|member-queries|money|use-action)\./,
]

const CHUNKS = {
  groups: [
    { name: 'app', tags: ['$initial' as const] },
    { name: 'kit', test: (id: string) => KIT.some((pattern) => pattern.test(id)), minShareCount: 2 },
  ],
}

/**
 * The server's bundle holds every other package, so an install fetches only these. Libraries made of hundreds of small
 * modules are best bundled, since they then load in a fraction of the time.
 */
const EXTERNAL = Object.keys(manifest.dependencies)

/** Brotli's two highest levels would double the time of a first start. */
const precompress = () =>
  compression({
    include: /^assets.*\.(js|css|json|wasm)$/,
    threshold: 1000,
    algorithms: ['gzip', defineAlgorithm('brotli', { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } })],
  })

export default defineConfig(({ isSsrBuild }) => ({
  plugins: [react(), offlineWorker(), !isSsrBuild && precompress()],
  ssr: isSsrBuild ? { noExternal: true, external: EXTERNAL } : {},
  // Otherwise the server's copy of graphql would make its development checks on every value.
  define: isSsrBuild ? { 'process.env.NODE_ENV': '"production"' } : {},
  worker: { format: 'es' },
  // It finds its WebAssembly beside itself.
  optimizeDeps: { exclude: ['@fuzdev/blake3_wasm'] },
  build: {
    target: isSsrBuild ? 'node20' : 'es2022',
    outDir: isSsrBuild ? 'dist/server' : 'dist/app',
    copyPublicDir: !isSsrBuild,
    license: { fileName: 'licenses.md' },
    // The chain worker is this large, and only those who write something load it.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: isSsrBuild ? {} : { output: { codeSplitting: CHUNKS } },
  },
  server: {
    proxy: {
      '^/(config.json|gateway/)': { target: NETWORK, changeOrigin: false },
      '^/chain$': { target: NETWORK, ws: true },
    },
  },
  test: {
    // Node gives other packages this build of graphql, and a schema works only with the build that made it.
    alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }],
    globalSetup: 'scripts/vitest-setup.js',
    // Vitest would leave one core idle, which on a small machine is half of them.
    maxWorkers: Math.min(availableParallelism(), 6),
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{protocol,server,workers,conformance,scripts}/**/*.test.ts'],
          // The files share their modules, so the chain's library and the database's WebAssembly load once.
          isolate: false,
          setupFiles: ['server/testing/setup.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'app',
          include: ['src/**/*.test.{ts,tsx}'],
          environment: 'jsdom',
          setupFiles: ['mocks/testing/setup.ts'],
        },
      },
    ],
  },
}))

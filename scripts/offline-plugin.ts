import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { minify, transformWithOxc, type Plugin } from 'vite'
import type { Build } from '../workers/offline/types.ts'

const SOURCE = 'workers/offline/worker.ts'

/** Writes `/service-worker.js`, which must know the names of the build's other files. */
export const offlineWorker = (): Plugin => ({
  name: 'offline-worker',
  apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
  enforce: 'post',
  async generateBundle(_, bundle) {
    const files = Object.keys(bundle).filter((name) => /\.(js|css|wasm)$/.test(name))
    const list = JSON.stringify(files.sort().map((name) => `/${name}`))
    const id = createHash('sha256').update(list).digest('hex').slice(0, 12)
    const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry)
    if (entry?.type !== 'chunk') throw new Error('The build has no entry')
    const shell = [entry.fileName, ...entry.imports, ...entry.viteMetadata!.importedCss]
    const build: Build = { id, shell: shell.map((name) => `/${name}`), list: `/assets/files-${id}.json` }

    const { code } = await transformWithOxc(await readFile(SOURCE, 'utf8'), SOURCE, {
      define: { BUILD: JSON.stringify(build) },
    })
    const source = (await minify('service-worker.js', code.replace('export {};', ''))).code
    this.emitFile({ type: 'asset', fileName: build.list.slice(1), source: list })
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source })
  },
})

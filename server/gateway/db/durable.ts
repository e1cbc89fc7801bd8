/**
 * As shipped, PGlite turns fsync off, and its file system has no such call. Here PostgreSQL's fsync reaches the disk,
 * so its write-ahead log protects a commit from a power cut as it does on a server.
 */
import { existsSync, fsyncSync } from 'node:fs'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { NodeFS } from '@electric-sql/pglite/nodefs'
import { flushTree } from '#server/service/durable-files.ts'
import { flush } from '#server/service/json-file.ts'

interface Emscripten {
  NODEFS: { stream_ops: { fsync?: (stream: { nfd: number; node: { mode: number } }) => number } }
  FS: { isDir: (mode: number) => boolean }
}

/** Emscripten's number for EIO. */
const IO_ERROR = 29

function addFsync({ NODEFS, FS }: Emscripten): void {
  NODEFS.stream_ops.fsync = ({ nfd, node }) => {
    try {
      fsyncSync(nfd)
      return 0
    } catch {
      // Windows cannot flush a folder, and does not need to.
      return process.platform === 'win32' && FS.isDir(node.mode) ? 0 : IO_ERROR
    }
  }
}

class DurableFS extends NodeFS {
  override async init(...args: Parameters<NodeFS['init']>): ReturnType<NodeFS['init']> {
    const { emscriptenOpts } = await super.init(...args)
    const preRun = [...(emscriptenOpts.preRun ?? []), (module: unknown) => addFsync(module as Emscripten)]
    return { emscriptenOpts: { ...emscriptenOpts, preRun } }
  }
}

/** `-F` turns fsync off. The log's usual call, fdatasync, does nothing in Emscripten. */
const START = [...PGlite.defaultStartParams.filter((flag) => flag !== '-F'), '-c', 'wal_sync_method=fsync']
/** The default of 128 MB would be a second copy of what the system caches. */
const SMALL = ['-c', 'shared_buffers=32MB']

/** PGlite creates a database in any folder that lacks this file. */
const VERSION_FILE = 'PG_VERSION'
/** Present until a new database is wholly on disk. */
const UNFINISHED = '.creating'

export const holdsDatabase = (folder: string): boolean =>
  existsSync(join(folder, VERSION_FILE)) && !existsSync(join(folder, UNFINISHED))

/** A creation that was cut short is begun again. */
export async function openDurably(folder: string): Promise<PGlite> {
  const open = (): Promise<PGlite> => PGlite.create({ fs: new DurableFS(folder), startParams: [...START, ...SMALL] })
  if (holdsDatabase(folder)) return open()

  await mkdir(folder, { recursive: true, mode: 0o700 })
  await rm(join(folder, VERSION_FILE), { force: true })
  await writeFile(join(folder, UNFINISHED), '')
  await flush(folder)
  const pglite = await open()
  await flushTree(folder)
  await rm(join(folder, UNFINISHED))
  await Promise.all([folder, dirname(folder)].map(flush))
  return pglite
}

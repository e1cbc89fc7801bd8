import { createWriteStream } from 'node:fs'
import { readdir, rename, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { errorCode, SetupError } from './errors.ts'
import { flush } from './json-file.ts'

export async function flushTree(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) await flushTree(join(folder, entry.name))
    else if (entry.isFile()) await flush(join(folder, entry.name))
  }
  await flush(folder)
}

const REASONS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  EISDIR: 'it is a folder',
}

/** The file appears only once it is whole and on disk. Its owner alone can read it. */
export async function writePrivateFile(path: string, content: AsyncIterable<string | Uint8Array>): Promise<void> {
  const draft = `${path}.${process.pid}.new`
  try {
    await pipeline(content, createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true }))
    await rename(draft, path)
    await flush(dirname(path))
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {})
    const isOurs = (cause as NodeJS.ErrnoException).path === draft
    const reasons: typeof REASONS = isOurs
      ? { ...REASONS, ENOENT: 'there is no such folder', EACCES: 'permission denied' }
      : REASONS
    const reason = reasons[errorCode(cause) ?? '']
    throw reason ? new SetupError(`Cannot write ${path}: ${reason}.`, { cause }) : cause
  }
}

import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdir, realpath, rm, writeFile } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import { errorCode, errorMessage, SetupError } from './errors.ts'
import { readJsonFile, writeJsonFile } from './json-file.ts'

export interface DataFolder {
  path: string
  close: () => Promise<void>
}

/** The lock is a listening socket named after the folder. The system frees it however the process ends. */
function lockName(path: string): string {
  const name = `tributary-${createHash('sha256').update(path).digest('hex').slice(0, 32)}`
  if (process.platform === 'linux') return `\0${name}`
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `/tmp/${name}.sock`
}

/** Where the socket is a file, a killed process leaves the file behind with nobody listening. */
async function removeDeadLock(name: string): Promise<void> {
  if (!name.startsWith('/')) return
  const probe = connect(name)
  await once(probe, 'connect').then(
    () => probe.destroy(),
    () => rm(name, { force: true }),
  )
}

/** Creates the folder if need be, and returns its full path. */
export async function ensureDataFolder(folder: string): Promise<string> {
  const path = resolve(folder)
  const probe = join(path, `.writable-${process.pid}`)
  try {
    await mkdir(path, { recursive: true, mode: 0o700 })
    await writeFile(probe, '')
    await rm(probe)
    return path
  } catch (cause) {
    const notFolder = 'a file is in the way'
    const reasons: Record<string, string> = {
      EACCES: 'permission denied',
      EPERM: 'permission denied',
      EROFS: 'the disk is read-only',
      ENOSPC: 'the disk is full',
      ENOTDIR: notFolder,
      EEXIST: notFolder,
    }
    const reason = reasons[errorCode(cause) ?? ''] ?? errorMessage(cause)
    throw new SetupError(`Cannot write to the data folder ${path}: ${reason}. Choose another with --data.`, { cause })
  }
}

/** Creates the folder if need be, and claims it for this process. */
export async function claimDataFolder(folder: string): Promise<DataFolder> {
  const path = await ensureDataFolder(folder)
  const name = lockName(await realpath(path))
  const lock = createServer((socket) => socket.destroy()).unref()
  try {
    await removeDeadLock(name)
    await once(lock.listen(name), 'listening')
  } catch (cause) {
    if (errorCode(cause) !== 'EADDRINUSE') throw cause
    throw new SetupError(
      `The data folder ${path} is in use by another Tributary. Stop that one, or choose another with --data.`,
    )
  }
  return { path, close: () => new Promise((done) => lock.close(() => done())) }
}

/** Every stored format carries a version. Data from a later one is left as it is. */
export function ensureKnownFormat(what: string, found: number, supported: number): void {
  if (found <= supported) return
  throw new SetupError(
    `${what} was written by a newer Tributary (format ${found}; this one reads up to ${supported}). Upgrade to open it.`,
  )
}

/** For a folder of plain files: marks it with its format, or checks the mark that it has. */
export async function markFormat(folder: string, supported: number): Promise<void> {
  const path = join(folder, 'format.json')
  await mkdir(folder, { recursive: true })
  if (existsSync(path))
    ensureKnownFormat(folder, (await readJsonFile(path, z.object({ format: z.int() }))).format, supported)
  else await writeJsonFile(path, { format: supported })
}

export async function emptyFolder(path: string): Promise<void> {
  await rm(path, { recursive: true, force: true })
  await mkdir(path, { recursive: true })
}

/** A whole data folder as one `.tar.gz`. The folder in it names the format. */
import { createReadStream } from 'node:fs'
import { mkdir, open, readdir, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { create, Unpack, type ReadEntry } from 'tar'
import { ensureKnownFormat } from '#server/service/data-folder.ts'
import { errorCode, errorMessage, SetupError } from '#server/service/errors.ts'
import { flushTree, writePrivateFile } from '#server/service/durable-files.ts'
import { flush } from '#server/service/json-file.ts'

const FORMAT = 1
const TOP = 'tributary-backup-'
/** Where a backup is unpacked, until all of it has proved sound. */
const DRAFT = '.restoring'

const NOT_OURS = 'it is not a backup that “tributary backup” made'
const CUT_SHORT = 'it ends too early, as if it had been cut short'

/** Nothing may be writing to the folder. Links are followed, so files on another disk are in the backup too. */
export async function backUp(folder: string, file: string): Promise<void> {
  const names = (await readdir(folder)).filter((name) => name !== DRAFT)
  if (!names.length) throw new SetupError(`The data folder ${folder} is empty. Name another with --data.`)
  // Most of the bytes are videos, on which harder packing is wasted.
  const options = { cwd: folder, prefix: TOP + FORMAT, gzip: { level: 1 }, follow: true, portable: true, strict: true }
  await writePrivateFile(file, create(options, names))
}

async function isZipped(file: string): Promise<boolean> {
  const handle = await open(file)
  const { buffer } = await handle.read(Buffer.alloc(2)).finally(() => handle.close())
  return buffer.toString('hex') === '1f8b'
}

function check(file: string, { path, type }: ReadEntry): void {
  const format = new RegExp(`^${TOP}(\\d+)(/|$)`).exec(path)?.[1]
  if (!format) throw new Error(NOT_OURS)
  ensureKnownFormat(file, Number(format), FORMAT)
  if (!['File', 'Directory', 'Link'].includes(type))
    throw new Error(`${JSON.stringify(path)} is not a file or a folder`)
}

async function unpack(file: string, folder: string): Promise<void> {
  let fault: Error | undefined
  let [hasBegun, isWhole] = [false, false]
  const unpacker = new Unpack({
    cwd: folder,
    strip: 1,
    strict: true,
    preserveOwner: false,
    filter(_, entry) {
      try {
        if (!fault) check(file, entry as ReadEntry)
      } catch (error) {
        fault = error as Error
      }
      hasBegun = true
      return !fault
    },
  })
  unpacker.on('eof', () => (isWhole = true)).on('error', (error: Error) => (fault ??= error))
  const closed = new Promise((resolve) => unpacker.once('close', resolve))

  // Some browsers unzip what they download.
  await pipeline(
    createReadStream(file),
    (await isZipped(file)) ? createGunzip() : new PassThrough(),
    async (chunks) => {
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        if (!unpacker.write(chunk) && !fault)
          await new Promise((resolve) => {
            const go = (): void => resolve(unpacker.off('drain', go).off('error', go))
            unpacker.on('drain', go).on('error', go)
          })
        if (fault) return
      }
    },
  ).catch((error: Error) => (fault ??= error))
  unpacker.end()
  if (!fault) await closed
  if (hasBegun && (fault ? errorCode(fault) === 'TAR_BAD_ARCHIVE' : !isWhole)) throw new Error(CUT_SHORT)
  if (fault ?? !hasBegun) throw fault ?? new Error(NOT_OURS)
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  Z_BUF_ERROR: CUT_SHORT,
  Z_DATA_ERROR: 'it is damaged',
  TAR_BAD_ARCHIVE: NOT_OURS,
  TAR_ENTRY_INVALID: 'it is damaged, or not a backup that “tributary backup” made',
}

/** Only into an empty folder, which a bad file leaves empty. */
export async function restore(file: string, folder: string): Promise<void> {
  if ((await readdir(folder)).some((name) => ![DRAFT, 'lost+found'].includes(name)))
    throw new SetupError(`The data folder ${folder} is not empty. Move it away, or choose another with --data.`)
  const draft = join(folder, DRAFT)
  const discard = (): Promise<void> => rm(draft, { recursive: true, force: true, maxRetries: 5 })
  await discard()
  await mkdir(draft, { mode: 0o700 })
  try {
    await unpack(file, draft)
    await flushTree(draft)
  } catch (cause) {
    await discard()
    if (cause instanceof SetupError) throw cause
    throw new SetupError(`Cannot restore ${file}: ${REASONS[errorCode(cause) ?? ''] ?? errorMessage(cause)}.`, {
      cause,
    })
  }
  for (const name of await readdir(draft)) await rename(join(draft, name), join(folder, name))
  await discard()
  await flush(folder)
}

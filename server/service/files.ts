/** Writing, checking and reading the files that storage nodes and distributors hold. */
import { open, rename, rm, statfs, type FileHandle } from 'node:fs/promises'
import { dirname } from 'node:path'
import { createContentHasher } from '#protocol/content-hash.ts'
import { HEAD_BYTES, mediaTypeOf } from '#protocol/media-type.ts'
import { errorCode, HttpError } from './errors.ts'
import { flush } from './json-file.ts'

export const MIB = 1024 ** 2
const READ_BYTES = MIB / 2

export interface Expected {
  size: number
  hash: string
}

export class WrongFileError extends HttpError {
  constructor(message: string) {
    super(400, message)
  }
}

export function ensureSize(size: number, expected: Expected): void {
  if (size !== expected.size)
    throw new WrongFileError(`The file has ${size} bytes, but ${expected.size} are registered on chain`)
}

export function ensureHash(hash: string, expected: Expected): void {
  if (hash !== expected.hash)
    throw new WrongFileError(`The file’s hash is ${hash}, but ${expected.hash} is registered on chain`)
}

export const diskFull = (cause?: unknown): HttpError => new HttpError(507, 'The node’s disk is full', { cause })

/** The same error, unless it means that the disk is full. */
export const namingFullDisk = (error: unknown): unknown =>
  ['ENOSPC', 'EDQUOT'].includes(errorCode(error) ?? '') ? diskFull(error) : error

export async function freeBytes(folder: string): Promise<number> {
  const { bavail, bsize } = await statfs(folder)
  return bavail * bsize
}

/** Leaves a file of the right size and hash at `draft`, or nothing. */
export async function receiveFile(
  source: AsyncIterable<Uint8Array>,
  expected: Expected,
  draft: string,
  onWritten?: (size: number) => Promise<void>,
): Promise<void> {
  const hasher = await createContentHasher()
  let file: FileHandle | undefined
  let size = 0
  try {
    file = await open(draft, 'wx')
    for await (const chunk of source) {
      size += chunk.length
      if (size > expected.size)
        throw new WrongFileError(`The file is larger than the ${expected.size} bytes registered on chain`)
      const writing = file.writeFile(chunk)
      hasher.update(chunk)
      await writing
      await onWritten?.(size)
    }
    ensureSize(size, expected)
    ensureHash(hasher.digest(), expected)
  } catch (error) {
    await rm(draft, { force: true })
    throw namingFullDisk(error)
  } finally {
    await file?.close()
  }
}

/** Moves a file on the same disk, so that after a power cut it is either whole at `path` or not there. */
export async function placeFile(draft: string, path: string): Promise<void> {
  await flush(draft)
  await rename(draft, path)
  await flush(dirname(path))
}

/** `end` is exclusive. Every chunk lies in the same buffer, so each must be used up before the next is asked for. */
export async function* readBytes(file: FileHandle, start: number, end: number): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(Math.min(READ_BYTES, end - start))
  for (let at = start; at < end;) {
    const { bytesRead } = await file.read(buffer, 0, Math.min(buffer.length, end - at), at)
    if (!bytesRead) throw new Error(`A file ends after ${at} of ${end} bytes`)
    at += bytesRead
    yield buffer.subarray(0, bytesRead)
  }
}

export async function withFile<T>(path: string, use: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await open(path)
  return use(file).finally(() => file.close())
}

export async function typeOfFile(file: FileHandle): Promise<string> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
  return mediaTypeOf(buffer.subarray(0, bytesRead))
}

export async function hashOf(bytes: AsyncIterable<Uint8Array>): Promise<string> {
  const hasher = await createContentHasher()
  for await (const chunk of bytes) hasher.update(chunk)
  return hasher.digest()
}

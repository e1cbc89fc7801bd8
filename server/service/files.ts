/** Receiving and serving the files that storage nodes and distributors hold. */
import { randomUUID } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import send from '@fastify/send'
import type { FastifyReply } from 'fastify'
import { fileTypeFromFile } from 'file-type'
import { createContentHasher } from '#protocol/content-hash.ts'
import { errorCode, HttpError } from './errors.ts'
import { flush } from './json-file.ts'

export interface Expected {
  size: bigint
  hash: string
}

export function ensureSize(size: number, expected: Expected): void {
  if (BigInt(size) !== expected.size)
    throw new HttpError(400, `The file has ${size} bytes, but ${expected.size} are registered on chain`)
}

export function ensureHash(hash: string, expected: Expected): void {
  if (hash !== expected.hash)
    throw new HttpError(400, `The file’s hash is ${hash}, but ${expected.hash} is registered on chain`)
}

/** The file appears at `path` only once its size and hash are right and it is on disk. Nothing else is left behind. */
export async function receiveFile(
  source: AsyncIterable<Uint8Array>,
  expected: Expected,
  scratch: string,
  path: string,
): Promise<void> {
  const draft = join(scratch, randomUUID())
  const hasher = await createContentHasher()
  let size = 0

  async function* checked(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      size += chunk.length
      if (size > expected.size)
        throw new HttpError(400, `The file is larger than the ${expected.size} bytes registered on chain`)
      hasher.update(chunk)
      yield chunk
    }
    ensureSize(size, expected)
    ensureHash(hasher.digest(), expected)
  }

  try {
    await pipeline(checked, createWriteStream(draft, { flush: true }))
    await rename(draft, path)
    await flush(dirname(path))
  } catch (cause) {
    await rm(draft, { force: true })
    throw errorCode(cause) === 'ENOSPC' ? new HttpError(507, 'The node’s disk is full', { cause }) : cause
  }
}

/** Files come from strangers and may share the app's origin, so nothing in them may ever run. */
export const INERT = {
  'content-security-policy': 'sandbox',
  'x-content-type-options': 'nosniff',
  'content-disposition': 'inline',
}

async function contentTypeOf(path: string): Promise<string> {
  const mime = (await fileTypeFromFile(path).catch(() => undefined))?.mime ?? 'application/octet-stream'
  return mime.startsWith('text/') ? `${mime}; charset=utf-8` : mime
}

/** Answers GET and HEAD, with ranges and conditions. */
export async function sendFile(
  reply: FastifyReply,
  folder: string,
  name: string,
  cacheControl: string,
): Promise<FastifyReply> {
  const { statusCode, headers, stream } = await send(reply.request.raw, name, {
    root: folder,
    contentType: false,
    cacheControl: false,
  })
  reply.status(statusCode).headers(headers)
  if (statusCode < 400)
    reply.headers({ ...INERT, 'cache-control': cacheControl, 'content-type': await contentTypeOf(join(folder, name)) })
  return reply.send(stream)
}

import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { FastifyReply } from 'fastify'
import { UNKNOWN_TYPE } from '#protocol/media-type.ts'
import { HttpError } from './errors.ts'
import type { Slice } from './slice.ts'

/** Files come from strangers and may share the app's origin, so nothing in them may ever run. */
const INERT = {
  'content-security-policy': 'sandbox',
  'x-content-type-options': 'nosniff',
  'content-disposition': 'inline',
}

const HARMLESS = /^((video|audio|image)\/[\w.-]+|application\/(ogg|pdf|zip)|text\/vtt)$/

/** No page, script, SVG or other XML is ever served as what it is. */
export function contentTypeHeader(type = UNKNOWN_TYPE): string {
  if (!HARMLESS.test(type)) return UNKNOWN_TYPE
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type
}

export interface Content {
  /** Not called for an answer without a body. */
  bytes: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  /** Called once the first bytes are there, by when a file that is still arriving has shown its type. */
  headers: () => OutgoingHttpHeaders
}

/** Resolves when the system has taken the chunk, so that its buffer is free again. False if the caller has left. */
const write = (response: ServerResponse, chunk: Uint8Array): Promise<boolean> =>
  new Promise((resolve) => {
    const onClose = (): void => resolve(false)
    if (response.destroyed) return onClose()
    response.once('close', onClose).write(chunk, (error) => {
      response.off('close', onClose)
      resolve(!error)
    })
  })

/**
 * Answers GET or HEAD. A failure before the first byte is thrown, and becomes an ordinary error. A later one breaks
 * the connection, so that nobody takes a part for the whole.
 */
export async function sendBytes(reply: FastifyReply, slice: Slice, content: Content): Promise<void> {
  const { status, start, end, size } = slice
  if (status === 412) throw new HttpError(412, 'The file is not the one that the request’s condition names')
  if (status === 416) {
    reply.header('content-range', `bytes */${size}`)
    throw new HttpError(416, `The range lies outside the file’s ${size} bytes`)
  }

  const response = reply.raw
  const begin = (): ServerResponse =>
    reply.hijack().raw.writeHead(status, {
      ...(reply.getHeaders() as OutgoingHttpHeaders),
      ...content.headers(),
      ...INERT,
      'accept-ranges': 'bytes',
      ...(status !== 304 && { 'content-length': end - start }),
      ...(status === 206 && { 'content-range': `bytes ${start}-${end - 1}/${size}` }),
    })
  if (reply.request.method === 'HEAD' || start === end) return void begin().end()

  try {
    for await (const chunk of content.bytes()) {
      if (!response.headersSent) begin()
      if (!(await write(response, chunk))) return
    }
    response.end()
  } catch (err) {
    if (!response.headersSent) throw err
    reply.log.info({ err }, 'An answer was cut short')
    response.destroy()
  }
}

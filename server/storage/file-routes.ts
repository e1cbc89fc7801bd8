import { open } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import multipart from '@fastify/multipart'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { z } from 'zod'
import { TOKEN_HEADER } from '#protocol/upload-token.ts'
import { errorCode, HttpError } from '#server/service/errors.ts'
import { readBytes, typeOfFile } from '#server/service/files.ts'
import { chainId, parse } from '#server/service/http.ts'
import { contentTypeHeader, sendBytes } from '#server/service/send-bytes.ts'
import { chooseSlice } from '#server/service/slice.ts'
import { Acceptor } from './acceptor.ts'
import type { Node } from './node.ts'
import { NODE_ID_HEADER } from './peers.ts'
import { addResumableUploads } from './resumable.ts'
import { Tokens } from './tokens.ts'
import { createIntake, receiveMultipart } from './upload.ts'

const SHELVING_MS = 2000
const TOKEN_REQUEST_BYTES = 2048

const idParams = z.object({ id: chainId })

async function sendObject(reply: FastifyReply, node: Node, id: bigint): Promise<void> {
  const file = await open(node.shelves.path('objects', id)).catch((error: unknown) => {
    throw errorCode(error) === 'ENOENT' ? new HttpError(404, `This node does not hold data object ${id}`) : error
  })
  try {
    const [{ size, mtime }, type] = await Promise.all([file.stat(), typeOfFile(file)])
    const etag = `"${size.toString(16)}-${mtime.getTime().toString(16)}"`
    const slice = chooseSlice(reply.request.headers, { size, etag, modified: mtime })
    await sendBytes(reply, slice, {
      bytes: () => readBytes(file, slice.start, slice.end),
      headers: () => ({
        'content-type': contentTypeHeader(type),
        'cache-control': 'public, max-age=0',
        etag,
        'last-modified': mtime.toUTCString(),
        [NODE_ID_HEADER]: node.id,
      }),
    })
  } finally {
    await file.close()
  }
}

/** Uploads and downloads. */
export async function fileRoutes(app: FastifyInstance, node: Node): Promise<void> {
  const [acceptor, tokens] = [new Acceptor(node), new Tokens(node.chain)]
  const intake = createIntake(
    node,
    (token, upload) => tokens.spend(token, upload),
    () => acceptor.wake(),
  )
  await app.register(multipart)
  await app.register(addResumableUploads, { node, intake })

  app.post('/api/v1/authToken', { bodyLimit: TOKEN_REQUEST_BYTES }, async (request, reply) =>
    reply.status(201).send({ token: await tokens.issue(request.body) }),
  )

  app.post('/api/v1/files', async (request, reply) => {
    try {
      const upload = await intake.open(request.query, request.headers[TOKEN_HEADER])
      await receiveMultipart(node, intake, request, upload)
      return reply.status(201).send({ id: upload.hash })
    } finally {
      // A refusal is sent at once. The rest of the body is read and dropped, or the sender would never see it.
      request.raw.unpipe().resume()
    }
  })

  app.route({
    method: ['GET', 'HEAD'],
    url: '/api/v1/files/:id',
    async handler(request, reply) {
      const { id } = parse(idParams, request.params)
      // Others can learn of an acceptance a moment before this node has shelved the file.
      if (!node.shelves.has(id) && (await node.shelves.isPending(id)))
        await Promise.race([acceptor.settled, sleep(SHELVING_MS, null, { ref: false })])
      await sendObject(reply, node, id)
    },
  })
}

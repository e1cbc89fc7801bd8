import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import cors from '@fastify/cors'
import multipart from '@fastify/multipart'
import { z } from 'zod'
import { sendFile } from '#server/service/files.ts'
import { answerErrors, chainId, createApp, parse, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { VERSION } from '#server/service/package.ts'
import { Acceptor, type Operator } from './acceptor.ts'
import { addResumableUploads } from './resumable.ts'
import { Shelves } from './shelves.ts'
import { receiveUpload } from './upload.ts'

const SHELVING_MS = 2000

/** A storage node with Colossus's upload and download routes. */
export async function createStorageNode(folder: string, operator: Operator): Promise<Service> {
  const log = loggerFor('storage')
  const shelves = await Shelves.open(folder)
  const acceptor = new Acceptor(shelves, operator, log)

  const app = createApp(log)
  await app.register(cors, { origin: '*' })
  await app.register(multipart)
  app.addHook('onClose', () => Promise.resolve(acceptor.stop()))
  answerErrors(app, (message, status, { method }) => {
    if (status === 500) return { type: 'unknown_error', message }
    return method === 'POST' ? { type: 'upload', message: `Error: ${message}` } : { type: 'request_exception', message }
  })

  app.post('/api/v1/files', async (request, reply) => {
    // A refusal is sent at once. The rest of the body is read and dropped, or the sender would never see it.
    const id = await receiveUpload(request, shelves, operator).finally(() => request.raw.unpipe().resume())
    acceptor.wake()
    return reply.status(201).send({ id })
  })

  await app.register(addResumableUploads, {
    folder: join(folder, 'parts'),
    shelves,
    operator,
    onReceived: () => acceptor.wake(),
  })

  app.route({
    method: ['GET', 'HEAD'],
    url: '/api/v1/files/:id',
    async handler(request, reply) {
      const { id } = parse(z.object({ id: chainId }), request.params)
      // Others can learn of an acceptance a moment before this node has shelved the file.
      if (!shelves.has(id) && (await shelves.isPending(id))) await Promise.race([acceptor.settled, sleep(SHELVING_MS)])
      return shelves.has(id)
        ? sendFile(reply, shelves.objects, String(id), 'public, max-age=0')
        : reply.status(404).send()
    },
  })

  app.get('/api/v1/version', () => ({ version: VERSION, userAgent: `tributary/${VERSION}`, resumableUploads: true }))

  return toService(app)
}

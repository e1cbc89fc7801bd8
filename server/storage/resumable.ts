/** Uploads by tus 1.0 (https://tus.io), which go on from the stored offset. They pass the multipart route's checks. */
import { mkdir } from 'node:fs/promises'
import { Server } from '@tus/server'
import type { FastifyInstance } from 'fastify'
import { formatBagId } from '#protocol/ids.ts'
import { HttpError } from '#server/service/errors.ts'
import { ensureHash, ensureSize } from '#server/service/files.ts'
import type { Operator } from './acceptor.ts'
import { isPartId, newPartId, Parts } from './parts.ts'
import type { Shelves } from './shelves.ts'
import { admit } from './upload.ts'

const PATH = '/api/v1/uploads'
const SWEEP_MS = 3600_000

interface Options {
  folder: string
  shelves: Shelves
  operator: Operator
  onReceived: () => void
}

const queryOf = ({ url }: Request): Record<string, string> => Object.fromEntries(new URL(url).searchParams)

export async function addResumableUploads(
  app: FastifyInstance,
  { folder, shelves, operator, onReceived }: Options,
): Promise<void> {
  await mkdir(folder, { recursive: true })
  const parts = new Parts(folder, async ({ metadata }, path, hash) => {
    // The object may have been deleted or moved since the upload began.
    const upload = await admit(metadata, shelves, operator)
    ensureHash(hash, upload)
    await shelves.adopt(upload, path)
    onReceived()
  })

  const admitted = new WeakMap<Request, Awaited<ReturnType<typeof admit>>>()
  const tus = new Server({
    path: PATH,
    datastore: parts,
    async namingFunction(request) {
      const upload = await admit(queryOf(request), shelves, operator)
      admitted.set(request, upload)
      return newPartId(upload.objectId)
    },
    onUploadCreate(request, { size = 0 }) {
      const { objectId, bucketId, bagId, ...expected } = admitted.get(request)!
      ensureSize(size, expected)
      const query = { dataObjectId: String(objectId), storageBucketId: String(bucketId), bagId: formatBagId(bagId) }
      return Promise.resolve({ metadata: query })
    },
    // Relative, because the node does not know the prefix or the proxy that it is served under.
    generateUrl: (_, { id }) => `uploads/${id}`,
    getFileIdFromRequest: (_, id = '') => (isPartId(id) ? id : undefined),
    onResponseError(_, error) {
      if (error instanceof HttpError) return { status_code: error.statusCode, body: `${error.message}\n` }
      if ('status_code' in error) return error
      app.log.error({ err: error }, 'Request failed')
      return { status_code: 500, body: 'Internal server error\n' }
    },
  })

  const sweep = (): Promise<unknown> =>
    parts.deleteExpired().catch((err: unknown) => app.log.error({ err }, 'Cannot remove abandoned uploads'))
  await sweep()
  const timer = setInterval(() => void sweep(), SWEEP_MS)
  app.addHook('onClose', () => Promise.resolve(clearInterval(timer)))

  // tus reads the body and answers CORS requests itself.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (_request, _body, done) => done(null))
  const routes = { [PATH]: ['OPTIONS', 'POST'], [`${PATH}/:id`]: ['OPTIONS', 'HEAD', 'PATCH', 'DELETE'] }
  for (const [url, method] of Object.entries(routes))
    app.route({
      url,
      method,
      config: { cors: false },
      handler: (request, reply) => tus.handle(request.raw, reply.hijack().raw),
    })
}

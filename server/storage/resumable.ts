/** Uploads by tus 1.0 (https://tus.io), which go on from the stored offset. They pass the multipart route's checks. */
import { Server } from '@tus/server'
import type { FastifyInstance } from 'fastify'
import { formatBagId } from '#protocol/ids.ts'
import { TOKEN_HEADER } from '#protocol/upload-token.ts'
import { HttpError } from '#server/service/errors.ts'
import { ensureHash, ensureSize, MIB, namingFullDisk } from '#server/service/files.ts'
import { logAs, type Node } from './node.ts'
import { isPartId, newPartId, Parts } from './parts.ts'
import { admit, type Admitted, type Intake } from './upload.ts'

const PATH = '/api/v1/uploads'
const HOUR_MS = 3600_000

const queryOf = ({ url }: Request): Record<string, string> => Object.fromEntries(new URL(url).searchParams)

export async function addResumableUploads(
  app: FastifyInstance,
  { node, intake }: { node: Node; intake: Intake },
): Promise<void> {
  const { shelves, settings } = node
  const limits = {
    quotaBytes: settings.parts.quotaMiB * MIB,
    expiryMs: settings.parts.expiryHours * HOUR_MS,
    ensureRoom: (bytes: number) => shelves.ensureRoom(bytes),
  }
  const parts = new Parts(shelves.path('parts'), limits, async ({ metadata }, path, hash) => {
    // The object may have been deleted or moved since the upload began.
    const upload = await admit(node, metadata)
    ensureHash(hash, upload)
    await intake.take(upload, path)
  })

  const admitted = new WeakMap<Request, Admitted>()
  const tus = new Server({
    path: PATH,
    datastore: parts,
    allowedHeaders: [TOKEN_HEADER],
    async namingFunction(request) {
      const upload = await intake.open(queryOf(request), request.headers.get(TOKEN_HEADER))
      admitted.set(request, upload)
      return newPartId(upload.objectId)
    },
    onUploadCreate(request, { size = 0 }) {
      const { objectId, bucketId, bagId, purpose, ...expected } = admitted.get(request)!
      ensureSize(size, expected)
      const query = { dataObjectId: String(objectId), storageBucketId: String(bucketId), bagId: formatBagId(bagId) }
      return Promise.resolve({ metadata: { ...query, ...(purpose && { purpose }) } })
    },
    // Relative, because the node does not know the prefix or the proxy that it is served under.
    generateUrl: (_, { id }) => `uploads/${id}`,
    getFileIdFromRequest: (_, id = '') => (isPartId(id) ? id : undefined),
    onResponseError(_, error) {
      const refusal = namingFullDisk(error)
      if (refusal instanceof HttpError) return { status_code: refusal.statusCode, body: `${refusal.message}\n` }
      if ('status_code' in error) return error
      app.log.error({ err: error }, 'Request failed')
      return { status_code: 500, body: 'Internal server error\n' }
    },
  })

  const sweep = (): Promise<unknown> => parts.deleteExpired().catch(logAs(node, 'Cannot remove abandoned uploads'))
  await sweep()
  const timer = setInterval(() => void sweep(), HOUR_MS)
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

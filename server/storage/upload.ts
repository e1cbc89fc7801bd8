import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import type { BagId } from '#protocol/chain/pallets/storage-types.ts'
import { parseBagId } from '#protocol/ids.ts'
import { findBreach, PURPOSES, type Offer, type Purpose } from '#protocol/upload-constraints.ts'
import { HttpError } from '#server/service/errors.ts'
import { typeOfFile, withFile, type Expected } from '#server/service/files.ts'
import { chainId, parse } from '#server/service/http.ts'
import type { Node } from './node.ts'
import { toRegistered } from './register.ts'
import type { Upload } from './shelves.ts'

export type Admitted = Upload & Expected & { purpose?: Purpose }

/** How files come in, by either route. */
export interface Intake {
  /** All that can be checked before the first byte. It uses up the token. */
  open: (query: unknown, token: unknown) => Promise<Admitted>
  /** Takes over a file whose size and hash are right. */
  take: (upload: Admitted, path: string) => Promise<void>
}

const uploadQuery = z.object({
  dataObjectId: chainId,
  storageBucketId: chainId,
  bagId: z.string(),
  purpose: z.enum(PURPOSES).optional(),
})

export function toBagId(text: string): BagId {
  const bagId = parseBagId(text)
  if (!bagId) throw new HttpError(400, 'bagId is not a bag’s id, such as dynamic:channel:1')
  return bagId
}

export async function isTransactorOf({ chain, workerId, key, settings }: Node, bucketId: bigint): Promise<boolean> {
  if (settings.buckets && !settings.buckets.includes(Number(bucketId))) return false
  const status = (await chain.read('storage.storageBucketById', bucketId))?.operatorStatus
  const [operatorId, transactor] = status && 'StorageWorker' in status ? status.StorageWorker : []
  return operatorId === workerId && transactor === key.address
}

/** Colossus's checks, in its order. */
export async function admit(node: Node, query: unknown): Promise<Admitted> {
  const { chain, shelves } = node
  const { dataObjectId: objectId, storageBucketId: bucketId, bagId: bagText, purpose } = parse(uploadQuery, query)
  if (!(await isTransactorOf(node, bucketId)))
    throw new HttpError(503, `This node takes no uploads for bucket ${bucketId}`)

  const bagId = toBagId(bagText)
  if (!(await chain.read('storage.bags', bagId)).storedBy.has(bucketId))
    throw new HttpError(400, `Bucket ${bucketId} does not store the bag ${bagText}`)
  const object = await chain.find('storage.dataObjectsById', bagId, objectId)
  if (!object) throw new HttpError(400, `Data object ${objectId} is not in the bag ${bagText}`)

  if (await shelves.isPending(objectId)) throw new HttpError(400, `Data object ${objectId} already exists (pending)`)
  if (shelves.has(objectId)) throw new HttpError(400, `Data object ${objectId} already exists (in storage)`)
  return { ...toRegistered(bagId, objectId, object), bucketId, purpose }
}

function ensureAllowed({ settings }: Node, offer: Offer): void {
  const breach = findBreach(settings.constraints, offer)
  if (!breach) return
  const what = `${offer.purpose ?? 'a file'}${offer.type ? ` of type ${offer.type}` : ''}`
  if ('maximumSize' in breach)
    throw new HttpError(413, `This node takes at most ${breach.maximumSize} bytes for ${what}; this has ${offer.size}`)
  throw new HttpError(415, `This node does not take ${what}. It takes ${breach.allowedTypes.join(', ') || 'none'}`)
}

export const createIntake = (
  node: Node,
  spendToken: (token: unknown, upload: Upload) => void,
  onReceived: () => void,
): Intake => ({
  async open(query, token) {
    const upload = await admit(node, query)
    if (node.settings.requireUploadToken) spendToken(token, upload)
    ensureAllowed(node, upload)
    await node.shelves.ensureRoom(upload.size)
    return upload
  },

  async take(upload, path) {
    ensureAllowed(node, { ...upload, type: await withFile(path, typeOfFile) })
    await node.shelves.hold(upload, path)
    node.count('uploaded')
    onReceived()
  },
})

/** Resolves once the file is safely on disk. */
export async function receiveMultipart(
  { shelves }: Node,
  intake: Intake,
  request: FastifyRequest,
  upload: Admitted,
): Promise<void> {
  if (!request.isMultipart()) throw new HttpError(415, 'Send the file as multipart/form-data')
  try {
    // One byte more than is due is enough to know that a file is too long.
    const part = await request.file({ limits: { fileSize: upload.size + 1, fields: 10, fieldSize: 1024 } })
    if (part?.fieldname !== 'file') throw new HttpError(400, 'No file was sent in the field “file”')
    await shelves.receive(part.file, upload, (path) => intake.take(upload, path))
  } catch (cause) {
    const isUnderstood = cause instanceof HttpError || (cause as NodeJS.ErrnoException).syscall !== undefined
    throw isUnderstood
      ? cause
      : new HttpError(400, 'The upload was cut short, or is not valid multipart data', { cause })
  }
}

import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { hexToText } from '#protocol/bytes.ts'
import { parseBagId } from '#protocol/ids.ts'
import { HttpError } from '#server/service/errors.ts'
import type { Expected } from '#server/service/files.ts'
import { chainId, parse } from '#server/service/http.ts'
import type { Operator } from './acceptor.ts'
import type { Shelves, Upload } from './shelves.ts'

const uploadQuery = z.object({ dataObjectId: chainId, storageBucketId: chainId, bagId: z.string() })

/** Colossus's checks, in its order. All of them come before the body is read. */
export async function admit(
  query: unknown,
  shelves: Shelves,
  { chain, workerId, key }: Operator,
): Promise<Upload & Expected> {
  const { dataObjectId: objectId, storageBucketId: bucketId, bagId: bagText } = parse(uploadQuery, query)
  const status = (await chain.read('storage.storageBucketById', bucketId))?.operatorStatus
  const [operatorId, transactor] = status && 'StorageWorker' in status ? status.StorageWorker : []
  if (operatorId !== workerId || transactor !== key.address)
    throw new HttpError(503, `This node takes no uploads for bucket ${bucketId}`)

  const bagId = parseBagId(bagText)
  if (!bagId) throw new HttpError(400, 'bagId is not a bag’s id, such as dynamic:channel:1')
  if (!(await chain.read('storage.bags', bagId)).storedBy.has(bucketId))
    throw new HttpError(400, `Bucket ${bucketId} does not store the bag ${bagText}`)
  const object = await chain.find('storage.dataObjectsById', bagId, objectId)
  if (!object) throw new HttpError(400, `Data object ${objectId} is not in the bag ${bagText}`)

  if (await shelves.isPending(objectId)) throw new HttpError(400, `Data object ${objectId} already exists (pending)`)
  if (shelves.has(objectId)) throw new HttpError(400, `Data object ${objectId} already exists (in storage)`)
  return { objectId, bucketId, bagId, size: object.size, hash: hexToText(object.ipfsContentId) }
}

/** Returns the file's hash once it is safely on disk. */
export async function receiveUpload(request: FastifyRequest, shelves: Shelves, operator: Operator): Promise<string> {
  const upload = await admit(request.query, shelves, operator)
  if (!request.isMultipart()) throw new HttpError(415, 'Send the file as multipart/form-data')
  try {
    // One byte more than is due is enough to know that a file is too long.
    const part = await request.file({ limits: { fileSize: Number(upload.size) + 1, fields: 10, fieldSize: 1024 } })
    if (part?.fieldname !== 'file') throw new HttpError(400, 'No file was sent in the field “file”')
    await shelves.receive(upload, part.file, upload)
  } catch (cause) {
    const isUnderstood = cause instanceof HttpError || (cause as NodeJS.ErrnoException).syscall !== undefined
    throw isUnderstood
      ? cause
      : new HttpError(400, 'The upload was cut short, or is not valid multipart data', { cause })
  }
  return upload.hash
}

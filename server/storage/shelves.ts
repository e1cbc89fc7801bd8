import { existsSync } from 'node:fs'
import { mkdir, readdir, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { BagId } from '#protocol/chain/pallets/storage-types.ts'
import { formatBagId, parseBagId } from '#protocol/ids.ts'
import { emptyFolder, markFormat } from '#server/service/data-folder.ts'
import { receiveFile, type Expected } from '#server/service/files.ts'
import { flush } from '#server/service/json-file.ts'

const FORMAT = 1

export interface Upload {
  objectId: bigint
  bucketId: bigint
  bagId: BagId
}

/** A pending file's name holds all that is needed to accept it after a restart: `7_0_dynamic-channel-3`. */
const pendingName = ({ objectId, bucketId, bagId }: Upload): string =>
  [objectId, bucketId, formatBagId(bagId).replaceAll(':', '-')].join('_')

function parsePendingName(name: string): Upload[] {
  const [, objectId, bucketId, bag = ''] = /^(\d+)_(\d+)_(.+)$/.exec(name) ?? []
  const bagId = parseBagId(bag.replaceAll('-', ':'))
  return objectId && bucketId && bagId ? [{ objectId: BigInt(objectId), bucketId: BigInt(bucketId), bagId }] : []
}

/** The node's files. One arrives in `incoming`, waits in `pending` once checked, and is served from `objects` once accepted. */
export class Shelves {
  readonly objects: string
  readonly #pending: string
  readonly #incoming: string

  private constructor(folder: string) {
    this.objects = join(folder, 'objects')
    this.#pending = join(folder, 'pending')
    this.#incoming = join(folder, 'incoming')
  }

  static async open(folder: string): Promise<Shelves> {
    const shelves = new Shelves(folder)
    await markFormat(folder, FORMAT)
    await Promise.all([
      mkdir(shelves.objects, { recursive: true }),
      mkdir(shelves.#pending, { recursive: true }),
      emptyFolder(shelves.#incoming),
    ])
    return shelves
  }

  has(objectId: bigint): boolean {
    return existsSync(join(this.objects, String(objectId)))
  }

  async pending(): Promise<Upload[]> {
    return (await readdir(this.#pending)).flatMap(parsePendingName)
  }

  async isPending(objectId: bigint): Promise<boolean> {
    return (await this.pending()).some((upload) => upload.objectId === objectId)
  }

  receive(upload: Upload, file: AsyncIterable<Uint8Array>, expected: Expected): Promise<void> {
    return receiveFile(file, expected, this.#incoming, join(this.#pending, pendingName(upload)))
  }

  /** Takes over a file that is checked already, and lies on the same disk. */
  async adopt(upload: Upload, path: string): Promise<void> {
    await flush(path)
    await rename(path, join(this.#pending, pendingName(upload)))
    await flush(this.#pending)
  }

  async keep(upload: Upload): Promise<void> {
    await rename(join(this.#pending, pendingName(upload)), join(this.objects, String(upload.objectId)))
    await flush(this.objects)
  }

  discard(upload: Upload): Promise<void> {
    return rm(join(this.#pending, pendingName(upload)))
  }
}

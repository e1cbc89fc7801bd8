import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { BagId } from '#protocol/chain/pallets/storage-types.ts'
import { formatBagId, parseBagId, parseId } from '#protocol/ids.ts'
import { emptyFolder, markFormat } from '#server/service/data-folder.ts'
import { diskFull, freeBytes, namingFullDisk, placeFile, receiveFile, type Expected } from '#server/service/files.ts'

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

type Shelf = 'incoming' | 'parts' | 'pending' | 'objects' | 'damaged'

/**
 * The node's files. One arrives in `incoming` or `parts`, waits in `pending` once checked, and is served from `objects`
 * once accepted. One that has gone bad waits in `damaged` until a good copy takes its place.
 */
export class Shelves {
  readonly #folder: string
  readonly #minFreeBytes: number

  private constructor(folder: string, minFreeBytes: number) {
    this.#folder = folder
    this.#minFreeBytes = minFreeBytes
  }

  static async open(folder: string, minFreeBytes: number): Promise<Shelves> {
    const shelves = new Shelves(folder, minFreeBytes)
    await markFormat(folder, FORMAT)
    const kept = ['parts', 'pending', 'objects', 'damaged'] as const
    await Promise.all([
      ...kept.map((shelf) => mkdir(shelves.path(shelf), { recursive: true })),
      emptyFolder(shelves.path('incoming')),
    ])
    return shelves
  }

  path(shelf: Shelf, name: bigint | string = ''): string {
    return join(this.#folder, shelf, String(name))
  }

  has(objectId: bigint): boolean {
    return existsSync(this.path('objects', objectId))
  }

  find(objectId: bigint): Promise<{ size: number; mtimeMs: number } | null> {
    return stat(this.path('objects', objectId)).catch(() => null)
  }

  async ids(shelf: 'objects' | 'damaged' = 'objects'): Promise<bigint[]> {
    return (await readdir(this.path(shelf))).flatMap((name) => parseId(name) ?? [])
  }

  async pending(): Promise<Upload[]> {
    return (await readdir(this.path('pending'))).flatMap(parsePendingName)
  }

  async isPending(objectId: bigint): Promise<boolean> {
    return (await this.pending()).some((upload) => upload.objectId === objectId)
  }

  /** How much more the node may write. */
  async room(): Promise<number> {
    return (await freeBytes(this.#folder)) - this.#minFreeBytes
  }

  async ensureRoom(bytes: number): Promise<void> {
    if ((await this.room()) < bytes) throw diskFull()
  }

  /** Hands the file to `take` once its size and hash are right. What `take` does not move away is removed. */
  async receive(
    bytes: AsyncIterable<Uint8Array>,
    expected: Expected,
    take: (path: string) => Promise<void>,
  ): Promise<void> {
    const draft = this.path('incoming', randomUUID())
    try {
      await receiveFile(bytes, expected, draft)
      await take(draft)
    } catch (error) {
      await rm(draft, { force: true })
      throw namingFullDisk(error)
    }
  }

  /** Takes over a checked file that has yet to be accepted. */
  hold(upload: Upload, path: string): Promise<void> {
    return placeFile(path, this.path('pending', pendingName(upload)))
  }

  /** Takes over a checked file that is accepted. */
  async shelve(objectId: bigint, path: string): Promise<void> {
    await placeFile(path, this.path('objects', objectId))
    await rm(this.path('damaged', objectId), { force: true })
  }

  keep(upload: Upload): Promise<void> {
    return this.shelve(upload.objectId, this.path('pending', pendingName(upload)))
  }

  discard(upload: Upload): Promise<void> {
    return rm(this.path('pending', pendingName(upload)))
  }

  /** A damaged file is no longer served, but kept: it may be all that is left of its object. */
  setAside(objectId: bigint): Promise<void> {
    return rename(this.path('objects', objectId), this.path('damaged', objectId))
  }

  async remove(objectId: bigint): Promise<void> {
    for (const shelf of ['objects', 'damaged'] as const) await rm(this.path(shelf, objectId), { force: true })
  }
}

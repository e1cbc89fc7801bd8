import { randomUUID } from 'node:crypto'
import { mkdir, open, readdir, rm, stat, type FileHandle } from 'node:fs/promises'
import { join } from 'node:path'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import { emptyFolder, markFormat } from '#server/service/data-folder.ts'
import { errorCode } from '#server/service/errors.ts'
import { MIB, placeFile, typeOfFile, withFile } from '#server/service/files.ts'
import { readJsonFile, writeJsonFile } from '#server/service/json-file.ts'
import type { Logger } from '#server/service/log.ts'
import { LruSp } from './lru-sp.ts'

const FORMAT = 1
/** Files up to this size, which are most pictures, are also kept in memory. */
const SMALL_BYTES = MIB / 4
const MEMORY_BYTES = 32 * MIB

const cached = z.object({
  objectId: z.string().optional(),
  type: z.string(),
  size: z.int(),
  /** A file that has been written to since it was checked is no longer trusted. */
  mtimeMs: z.number(),
  popularity: z.int().positive(),
  usedAt: z.number(),
})

export type Cached = z.infer<typeof cached>

const stateFile = z.object({ format: z.literal(FORMAT), files: z.record(z.string(), cached) })

/** Verified copies of files, named by their hash. Together with those that are arriving, they stay within the limit. */
export class Cache {
  readonly limitBytes: number
  readonly #folder: string
  readonly #log: Logger
  readonly #held = new LruSp<Cached>()
  readonly #small = new LRUCache<string, Buffer>({ maxSize: MEMORY_BYTES, sizeCalculation: ({ length }) => length })
  #reserved = 0
  #hasChanged = false

  private constructor(folder: string, limitBytes: number, log: Logger) {
    this.#folder = folder
    this.limitBytes = limitBytes
    this.#log = log
  }

  /** The files are the truth. The saved state only adds how much each was used, and may be old or lost. */
  static async open(folder: string, limitBytes: number, log: Logger): Promise<Cache> {
    const cache = new Cache(folder, limitBytes, log)
    await markFormat(folder, FORMAT)
    await Promise.all([mkdir(cache.pathOf(''), { recursive: true }), emptyFolder(join(folder, 'incoming'))])
    const saved = await readJsonFile(join(folder, 'state.json'), stateFile).catch(() => null)
    const found: [string, Cached][] = []
    for (const hash of await readdir(cache.pathOf('')))
      found.push([hash, saved?.files[hash] ?? (await cache.#describe(hash))])
    for (const [hash, file] of found.sort(([, a], [, b]) => a.usedAt - b.usedAt)) cache.#held.add(hash, file)
    await cache.#makeRoom()
    return cache
  }

  get files(): ReadonlyMap<string, Cached> {
    return this.#held.items
  }

  get usedBytes(): number {
    return this.#held.bytes + this.#reserved
  }

  pathOf(hash: string): string {
    return join(this.#folder, 'files', hash)
  }

  newDraft(): string {
    return join(this.#folder, 'incoming', randomUUID())
  }

  /** Counts as a use. Null if the file is not held, or turns out to have been changed. The caller closes a handle. */
  async take(hash: string): Promise<Buffer | FileHandle | null> {
    const known = this.files.get(hash)
    const content = known && (this.#small.get(hash) ?? (await this.#open(hash, known)))
    if (!content) return null
    this.#held.use(hash, Date.now())
    this.#hasChanged = true
    return content
  }

  /** False if the files that are arriving already leave no room for it, whatever is evicted. */
  canReserve(size: number): boolean {
    return this.#reserved + size <= this.limitBytes
  }

  /** Evicts to make room for a file, and keeps it once `fetch` has given the path of a verified draft. */
  async fill(hash: string, objectId: bigint, size: number, fetch: () => Promise<string>): Promise<void> {
    let file: Cached
    let draft: string | undefined
    this.#reserved += size
    try {
      await this.#makeRoom()
      await placeFile((draft = await fetch()), this.pathOf(hash))
      file = await this.#describe(hash)
    } catch (error) {
      if (draft) await rm(draft, { force: true })
      throw error
    } finally {
      this.#reserved -= size
    }
    this.#held.add(hash, { ...file, objectId: String(objectId), usedAt: Date.now() })
    this.#hasChanged = true
  }

  /** Whoever is reading the file can finish. */
  async drop(hash: string): Promise<void> {
    this.#held.delete(hash)
    this.#small.delete(hash)
    this.#hasChanged = true
    await rm(this.pathOf(hash), { force: true })
  }

  async save(): Promise<void> {
    if (!this.#hasChanged) return
    this.#hasChanged = false
    await writeJsonFile(join(this.#folder, 'state.json'), { format: FORMAT, files: Object.fromEntries(this.files) })
  }

  async #makeRoom(): Promise<void> {
    const dropping = []
    for (let hash; this.usedBytes > this.limitBytes && (hash = this.#held.victim(Date.now()));)
      dropping.push(this.drop(hash))
    await Promise.all(dropping)
  }

  async #describe(hash: string): Promise<Cached> {
    const { size, mtimeMs } = await stat(this.pathOf(hash))
    return { type: await withFile(this.pathOf(hash), typeOfFile), size, mtimeMs, popularity: 1, usedAt: mtimeMs }
  }

  async #open(hash: string, known: Cached): Promise<Buffer | FileHandle | null> {
    const file = await open(this.pathOf(hash)).catch((error: unknown) => {
      if (errorCode(error) !== 'ENOENT') throw error
    })
    const found = await file?.stat()
    if (!file || !found?.size || found.size !== known.size || found.mtimeMs !== known.mtimeMs) {
      await file?.close()
      if (this.files.get(hash) !== known) return null
      this.#log.warn({ hash }, 'A cached file was changed or removed, and is fetched again')
      return this.drop(hash).then(() => null)
    }
    if (known.size > SMALL_BYTES) return file
    const bytes = await file.readFile().finally(() => file.close())
    this.#small.set(hash, bytes)
    return bytes
  }
}

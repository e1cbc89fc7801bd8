import { randomUUID } from 'node:crypto'
import { open, readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { FileStore } from '@tus/file-store'
import { ERRORS, type Upload as Part } from '@tus/server'
import { createContentHasher, type ContentHasher } from '#protocol/content-hash.ts'
import { HttpError } from '#server/service/errors.ts'
import { namingFullDisk, readBytes, withFile } from '#server/service/files.ts'

/** When the quota is used up, a part that has been idle this long gives way to a live upload. */
const ABANDONED_MS = 3600_000
/** Anyone may begin an upload, so this bounds the disk that one paid object can take. */
const PARTS_PER_OBJECT = 3

/** Gets a part that has all its bytes, and moves its file away or throws. */
export type Complete = (part: Part, path: string, hash: string) => Promise<void>

interface Hashed {
  hasher: ContentHasher
  offset: number
}

export interface PartLimits {
  quotaBytes: number
  /** Counted from the last byte written, so that a slow upload may take any time. */
  expiryMs: number
  ensureRoom: (bytes: number) => Promise<void>
}

/** Only the sender learns the random half, so nobody else can add bytes to a part. */
export const newPartId = (objectId: bigint): string => `${objectId}_${randomUUID()}`

export const isPartId = (name: string): boolean => /^\d+_[\da-f-]{36}$/.test(name)

const objectOf = (id: string): string => id.split('_')[0]!

/**
 * Unfinished tus uploads. Each is hashed as it grows, so the last request of a large file is as quick as any other.
 * tus holds a part's lock around `write` and `getUpload`, so no one sees a part that is whole but unchecked.
 */
export class Parts extends FileStore {
  override extensions = ['creation', 'termination']
  readonly #limits: PartLimits
  readonly #complete: Complete
  /** The full size of each part that is being written. */
  readonly #growing = new Map<string, number>()
  readonly #hashed = new Map<string, Hashed>()

  constructor(directory: string, limits: PartLimits, complete: Complete) {
    super({ directory })
    this.#limits = limits
    this.#complete = complete
  }

  /** Makes room by dropping the parts that have the least to lose. */
  override async create(part: Part): Promise<Part> {
    await this.#ensureQuota(part)
    const created = await super.create(part)
    const rivals = (await this.#list(part.id)).filter(({ id }) => id !== part.id).sort((a, b) => b.size - a.size)
    for (const { id } of rivals.slice(PARTS_PER_OBJECT - 1)) await this.remove(id)
    return created
  }

  override async write(body: Readable, id: string): Promise<number> {
    const part = await super.getUpload(id)
    this.#growing.set(id, part.size!)
    await this.#append(part, body).finally(() => this.#growing.delete(id))
    const hashed = await this.#hashAll(id)
    await this.getUpload(id)
    return hashed.offset
  }

  /** Completing here also finishes a part whose last byte was written just before a crash. */
  override async getUpload(id: string): Promise<Part> {
    const part = await super.getUpload(id)
    if (part.offset !== part.size) return part
    const hash = (await this.#hashAll(id)).hasher.digest()
    try {
      await this.#complete(part, join(this.directory, id), hash)
    } catch (error) {
      // Only a refusal costs the sender their bytes. After a lost chain or a full disk they can ask again.
      this.#hashed.delete(id)
      if (error instanceof HttpError && error.statusCode !== 507) await this.remove(id)
      throw error
    }
    for (const each of [{ id }, ...(await this.#list(id))]) await this.remove(each.id)
    return part
  }

  override async remove(id: string): Promise<void> {
    this.#hashed.delete(id)
    await Promise.all([id, `${id}.json`].map((name) => rm(join(this.directory, name), { force: true })))
  }

  override async deleteExpired(): Promise<number> {
    const idle = (await this.#list()).filter(({ mtimeMs }) => Date.now() - mtimeMs > this.#limits.expiryMs)
    for (const { id } of idle) await this.remove(id)
    return idle.length
  }

  /** What is on disk counts, and all that the parts being written will become. A part that is only announced takes nothing. */
  async #ensureQuota(part: Part): Promise<void> {
    const others = (await this.#list()).filter(({ id }) => id !== part.id).sort((a, b) => a.mtimeMs - b.mtimeMs)
    let needed = others.reduce((total, { id, size }) => total + (this.#growing.get(id) ?? size), part.size!)
    for (const { id, size, mtimeMs } of others) {
      if (needed <= this.#limits.quotaBytes || part.size! > this.#limits.quotaBytes) break
      if (this.#growing.has(id) || Date.now() - mtimeMs < ABANDONED_MS) continue
      await this.remove(id)
      needed -= size
    }
    if (needed > this.#limits.quotaBytes)
      throw new HttpError(507, 'The node’s space for unfinished uploads is used up. Try again later')
  }

  /** What was written before a failure stays, to go on from. The rest is read and dropped, or the sender would see no answer. */
  async #append(part: Part, body: Readable): Promise<void> {
    const file = await open(join(this.directory, part.id), 'a')
    try {
      await this.#ensureQuota(part)
      await this.#limits.ensureRoom(part.size! - part.offset)
      for await (const chunk of body.iterator({ destroyOnReturn: false })) await file.writeFile(chunk as Buffer)
    } catch (error) {
      if (body.destroyed) throw Object.assign(new Error('The upload was cut short'), ERRORS.ABORTED)
      await finished(body.resume()).catch(() => {})
      throw namingFullDisk(error)
    } finally {
      await file.close()
    }
  }

  /** All parts, or those of the same object as `sibling`. */
  async #list(sibling?: string): Promise<{ id: string; size: number; mtimeMs: number }[]> {
    const ids = (await readdir(this.directory)).filter(
      (id) => isPartId(id) && (!sibling || objectOf(id) === objectOf(sibling)),
    )
    const found = await Promise.all(ids.map((id) => stat(join(this.directory, id)).catch(() => null)))
    return found.flatMap((stats, at) => (stats ? [{ id: ids[at]!, size: stats.size, mtimeMs: stats.mtimeMs }] : []))
  }

  /** Reads back what is not hashed yet: the last request's bytes, or all of them after a restart. */
  async #hashAll(id: string): Promise<Hashed> {
    const state = this.#hashed.get(id) ?? { hasher: await createContentHasher(), offset: 0 }
    this.#hashed.set(id, state)
    await withFile(join(this.directory, id), async (file) => {
      for await (const chunk of readBytes(file, state.offset, (await file.stat()).size)) {
        state.hasher.update(chunk)
        state.offset += chunk.length
      }
    })
    return state
  }
}

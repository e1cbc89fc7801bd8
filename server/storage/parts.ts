import { randomUUID } from 'node:crypto'
import { open, readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { FileStore } from '@tus/file-store'
import type { Upload as Part } from '@tus/server'
import { createContentHasher, type ContentHasher } from '#protocol/content-hash.ts'

/** Counted from the last byte written, so that a slow upload may take any time. */
const IDLE_LIMIT_MS = 24 * 3600_000
/** Anyone may begin an upload, so this bounds the disk that one paid object can take. */
const PARTS_PER_OBJECT = 3
const READ_BYTES = 1024 * 1024

/** Gets a part that has all its bytes, and moves its file away or throws. */
export type Complete = (part: Part, path: string, hash: string) => Promise<void>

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
  readonly #complete: Complete
  readonly #hashed = new Map<string, { hasher: ContentHasher; offset: number }>()

  constructor(directory: string, complete: Complete) {
    super({ directory })
    this.#complete = complete
  }

  /** Makes room by dropping the parts that have the least to lose. */
  override async create(part: Part): Promise<Part> {
    const created = await super.create(part)
    const rivals = (await this.#list(part.id)).filter(({ id }) => id !== part.id).sort((a, b) => b.size - a.size)
    for (const { id } of rivals.slice(PARTS_PER_OBJECT - 1)) await this.remove(id)
    return created
  }

  override async write(body: Readable, id: string, offset: number): Promise<number> {
    const written = await super.write(body, id, offset)
    await this.#hashAll(id)
    await this.getUpload(id)
    return written
  }

  /** Completing here also finishes a part whose last byte was written just before a crash. */
  override async getUpload(id: string): Promise<Part> {
    const part = await super.getUpload(id)
    if (part.offset !== part.size) return part
    const hash = (await this.#hashAll(id)).digest()
    await this.#complete(part, join(this.directory, id), hash).finally(() => this.remove(id))
    for (const rival of await this.#list(id)) await this.remove(rival.id)
    return part
  }

  override async remove(id: string): Promise<void> {
    this.#hashed.delete(id)
    await Promise.all([id, `${id}.json`].map((name) => rm(join(this.directory, name), { force: true })))
  }

  override async deleteExpired(): Promise<number> {
    const idle = (await this.#list()).filter(({ mtimeMs }) => Date.now() - mtimeMs > IDLE_LIMIT_MS)
    for (const { id } of idle) await this.remove(id)
    return idle.length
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
  async #hashAll(id: string): Promise<ContentHasher> {
    const state = this.#hashed.get(id) ?? { hasher: await createContentHasher(), offset: 0 }
    const [file, buffer] = [await open(join(this.directory, id)), Buffer.allocUnsafe(READ_BYTES)]
    this.#hashed.set(id, state)
    try {
      for (;;) {
        const { bytesRead } = await file.read(buffer, 0, READ_BYTES, state.offset)
        if (!bytesRead) return state.hasher
        state.hasher.update(buffer.subarray(0, bytesRead))
        state.offset += bytesRead
      }
    } finally {
      await file.close()
    }
  }
}

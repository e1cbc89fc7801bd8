import { open } from 'node:fs/promises'
import { HEAD_BYTES } from '#protocol/media-type.ts'
import { MIB, readBytes, receiveFile, typeOfFile, withFile } from '#server/service/files.ts'
import type { Sources } from '#server/service/sources.ts'
import type { Cache } from './cache.ts'
import type { Asset } from './catalogue.ts'

/** The end of a file is held back until its hash is right. So no viewer gets a whole wrong file, nor any of a small one. */
const HELD_BACK_BYTES = MIB / 4
/** A range that begins no further beyond what has arrived is waited for. */
const NEAR_BYTES = MIB

/** One try at the file. After a wrong hash, the next begins in a new draft. */
interface Attempt {
  draft: string
  written: number
  readable: number
  type?: string
}

/** A file on its way into the cache, which any number of viewers read as it grows. */
export class Download {
  /** Resolves when the file is in the cache. */
  readonly done: Promise<void>
  readonly #path: string
  #attempt: Attempt = { draft: '', written: 0, readable: 0 }
  #failure: Error | undefined
  readonly #waiting: (() => void)[] = []

  constructor(asset: Asset, cache: Cache, sources: Sources) {
    const { hash, objectId, size } = asset
    this.#path = cache.pathOf(hash)
    this.done = cache
      .fill(hash, objectId, size, async () => {
        await sources.deliver(asset, (bytes) => this.#receive(asset, bytes, cache.newDraft()))
        return this.#attempt.draft
      })
      .catch((error: Error) => {
        this.#failure = error
        this.#wake()
        throw error
      })
  }

  get type(): string | undefined {
    return this.#attempt.type
  }

  isNear(offset: number): boolean {
    return offset <= this.#attempt.written + NEAR_BYTES
  }

  /** Throws if the download fails, or if bytes that were given out turn out to be part of a wrong file. */
  async *read(start: number, end: number): AsyncGenerator<Uint8Array> {
    while (this.#attempt.readable <= start) await this.#change()
    const attempt = this.#attempt
    const file = await open(attempt.draft).catch(() => open(this.#path))
    try {
      for (let at = start; at < end;) {
        if (attempt !== this.#attempt) throw new Error('A storage node sent a wrong file')
        const until = Math.min(attempt.readable, end)
        if (until > at) yield* readBytes(file, at, until)
        else await this.#change()
        at = Math.max(at, until)
      }
    } finally {
      await file.close()
    }
  }

  async #receive(asset: Asset, bytes: AsyncIterable<Uint8Array>, draft: string): Promise<void> {
    const attempt: Attempt = (this.#attempt = { draft, written: 0, readable: 0 })
    this.#wake()
    await receiveFile(bytes, asset, draft, async (written) => {
      attempt.written = written
      if (written < Math.min(HEAD_BYTES, asset.size)) return
      attempt.type ??= await withFile(draft, typeOfFile)
      attempt.readable = Math.min(written, asset.size - HELD_BACK_BYTES)
      this.#wake()
    })
    attempt.readable = asset.size
    this.#wake()
  }

  #change(): Promise<void> {
    return this.#failure ? Promise.reject(this.#failure) : new Promise((resolve) => this.#waiting.push(resolve))
  }

  #wake(): void {
    for (const wake of this.#waiting.splice(0)) wake()
  }
}

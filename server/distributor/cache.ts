import { rmSync } from 'node:fs'
import { mkdir, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { LRUCache } from 'lru-cache'
import { emptyFolder, markFormat } from '#server/service/data-folder.ts'
import { receiveFile } from '#server/service/files.ts'
import type { Logger } from '#server/service/log.ts'
import type { Asset } from './catalogue.ts'
import { fetchFromSources } from './sources.ts'

const FORMAT = 1
const MAX_DOWNLOADS = 8
/** The chain checks only a hash's length, and a hash names a file here. */
const BASE58 = /^[1-9A-HJ-NP-Za-km-z]+$/

/** Verified copies of files, named by their hash. The least recently used go first when room is needed. */
export class Cache {
  readonly files: string
  readonly #incoming: string
  readonly #held: LRUCache<string, true>
  readonly #downloading = new Set<string>()
  readonly #closing = new AbortController()
  readonly #log: Logger

  private constructor(folder: string, limitBytes: number, log: Logger) {
    this.files = join(folder, 'files')
    this.#incoming = join(folder, 'incoming')
    this.#log = log
    this.#held = new LRUCache({
      maxSize: limitBytes,
      dispose: (_, hash) => rmSync(join(this.files, hash), { force: true }),
    })
  }

  static async open(folder: string, limitBytes: number, log: Logger): Promise<Cache> {
    const cache = new Cache(folder, limitBytes, log)
    await markFormat(folder, FORMAT)
    await Promise.all([mkdir(cache.files, { recursive: true }), emptyFolder(cache.#incoming)])
    for (const hash of await readdir(cache.files)) {
      const { size } = await stat(join(cache.files, hash))
      if (size && size <= limitBytes) cache.#held.set(hash, true, { size })
      else rmSync(join(cache.files, hash))
    }
    return cache
  }

  stateOf({ hash }: Asset): 'hit' | 'pending' | 'miss' {
    return this.#held.has(hash) ? 'hit' : this.#downloading.has(hash) ? 'pending' : 'miss'
  }

  /** Counts as a use of the file, and fetches it in the background if it is missing. */
  use(asset: Asset): void {
    const { hash, size } = asset
    if (this.#held.get(hash) || this.#downloading.has(hash)) return
    if (size > this.#held.maxSize || this.#downloading.size >= MAX_DOWNLOADS || !BASE58.test(hash)) return
    this.#downloading.add(hash)
    this.#download(asset)
      .catch((err: unknown) => this.#closing.signal.aborted || this.#log.warn({ err, hash }, 'Cannot cache a file'))
      .finally(() => this.#downloading.delete(hash))
  }

  close(): void {
    this.#closing.abort()
  }

  async #download(asset: Asset): Promise<void> {
    const { body } = await fetchFromSources(asset, { signal: this.#closing.signal })
    await receiveFile(body!, asset, this.#incoming, join(this.files, asset.hash))
    this.#held.set(asset.hash, true, { size: Number(asset.size) })
  }
}

import type { OutgoingHttpHeaders } from 'node:http'
import type { FileHandle } from 'node:fs/promises'
import type { FastifyReply } from 'fastify'
import { HttpError } from '#server/service/errors.ts'
import { MIB, readBytes } from '#server/service/files.ts'
import type { Logger } from '#server/service/log.ts'
import { contentTypeHeader, sendBytes } from '#server/service/send-bytes.ts'
import { chooseSlice, type Slice } from '#server/service/slice.ts'
import { NoSourceError, type Sources } from '#server/service/sources.ts'
import type { Cache, Cached } from './cache.ts'
import type { Asset } from './catalogue.ts'
import { Download } from './download.ts'
import type { DistributorSettings } from './settings.ts'

export type CacheState = 'hit' | 'pending' | 'miss'

const FOR_GOOD = 'public, max-age=31536000'
/** Bytes that have not been checked against their hash are not worth keeping for long. */
const BRIEFLY = 'max-age=180, must-revalidate'
/** After the disk has refused a file, others are passed on uncached for this long. */
const DISK_REST_MS = 60_000

export function busy(reply: FastifyReply): HttpError {
  reply.header('retry-after', 1)
  return new HttpError(503, 'This node is at its limit of connections. Try another, or again soon')
}

const tagOf = ({ hash }: Asset): string => `"${hash}"`

/** Answers a request for an asset from the cache, from a download under way, or straight from a storage node. */
export class Delivery {
  readonly #cache: Cache
  readonly #sources: Sources
  readonly #settings: DistributorSettings
  readonly #log: Logger
  /** By object, not by hash: a stranger's object could name the same hash, with sources that never deliver. */
  readonly #downloads = new Map<bigint, Download>()
  #relays = 0
  #diskFailedAt = -Infinity

  constructor(cache: Cache, sources: Sources, settings: DistributorSettings, log: Logger) {
    this.#cache = cache
    this.#sources = sources
    this.#settings = settings
    this.#log = log
  }

  get downloads(): number {
    return this.#downloads.size
  }

  get relays(): number {
    return this.#relays
  }

  /** Only an answer with a body counts as a use, or starts a download. */
  async answer(reply: FastifyReply, asset: Asset, onState: (state: CacheState) => void): Promise<void> {
    const { method, headers } = reply.request
    const slice = chooseSlice(headers, { size: asset.size, etag: tagOf(asset) })
    const hasBody = method === 'GET' && slice.end > slice.start
    const show = (state: CacheState, source = 'local'): void => {
      reply.headers({ 'x-cache': state, ...(method === 'GET' && { 'x-data-source': source }) })
      onState(state)
    }

    const cached = this.#cache.files.get(asset.hash)
    if (cached?.size === asset.size) {
      const content = hasBody ? await this.#cache.take(asset.hash) : Buffer.alloc(0)
      if (content) return (show('hit'), this.#sendCached(reply, slice, asset, cached, content))
    }

    const known = this.#downloads.get(asset.objectId)
    const download = known ?? (hasBody ? this.#begin(asset) : undefined)
    const isLocal = !hasBody || download?.isNear(slice.start)
    show(known ? 'pending' : 'miss', isLocal ? 'local' : 'external')
    if (!isLocal) return this.#relay(reply, slice, asset, download)
    await sendBytes(reply, slice, {
      bytes: () => download!.read(slice.start, slice.end),
      headers: () => this.#uncheckedHeaders(slice, asset, download?.type),
    })
  }

  async #sendCached(
    reply: FastifyReply,
    slice: Slice,
    asset: Asset,
    { type }: Cached,
    content: Buffer | FileHandle,
  ): Promise<void> {
    const { start, end } = slice
    try {
      await sendBytes(reply, slice, {
        bytes: () => (Buffer.isBuffer(content) ? [content.subarray(start, end)] : readBytes(content, start, end)),
        headers: () => ({ 'content-type': contentTypeHeader(type), 'cache-control': FOR_GOOD, etag: tagOf(asset) }),
      })
    } finally {
      if (!Buffer.isBuffer(content)) await content.close()
    }
  }

  /** Unchecked bytes get no tag, or a browser could go on revalidating a wrong copy for good. */
  #uncheckedHeaders({ status }: Slice, asset: Asset, type: string | undefined): OutgoingHttpHeaders {
    if (status === 304) return { 'cache-control': FOR_GOOD, etag: tagOf(asset) }
    return { 'cache-control': BRIEFLY, ...(type && { 'content-type': contentTypeHeader(type) }) }
  }

  async #relay(reply: FastifyReply, slice: Slice, asset: Asset, download?: Download): Promise<void> {
    if (this.#relays >= this.#settings.maxRelays) throw busy(reply)
    let claimed = ''
    this.#relays++
    await sendBytes(reply, slice, {
      bytes: () =>
        this.#sources.read(asset, slice.start, slice.end, ({ headers }) => {
          claimed = String(headers['content-type']).split(';')[0]!
        }),
      headers: () => this.#uncheckedHeaders(slice, asset, download?.type ?? claimed),
    }).finally(() => this.#relays--)
  }

  /** Nothing, if the file is not to be cached now. */
  #begin(asset: Asset): Download | undefined {
    const { maxItemMiB = Infinity, maxDownloads } = this.#settings
    if (asset.size > maxItemMiB * MIB || this.#downloads.size >= maxDownloads) return undefined
    if (!this.#cache.canReserve(asset.size) || Date.now() - this.#diskFailedAt < DISK_REST_MS) return undefined
    const download = new Download(asset, this.#cache, this.#sources)
    this.#downloads.set(asset.objectId, download)
    void download.done
      .catch((err: unknown) => {
        if (!(err instanceof NoSourceError)) this.#diskFailedAt = Date.now()
        this.#log.warn({ err, objectId: String(asset.objectId) }, 'Cannot cache a file')
      })
      .finally(() => this.#downloads.delete(asset.objectId))
    return download
  }
}

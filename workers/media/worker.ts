import { expose, proxy } from 'comlink'
import { ALL_FORMATS, BlobSource, CanvasSink, Input, type InputVideoTrack } from 'mediabunny'
import { createContentHasher } from '#protocol/content-hash.ts'
import type { Media } from './types.ts'

const CHUNK_BYTES = 8 * 1024 * 1024
const THUMBNAIL_WIDTH = 854

async function frameAt(track: InputVideoTrack, seconds: number): Promise<Blob | undefined> {
  const sink = new CanvasSink(track, { width: Math.min(THUMBNAIL_WIDTH, track.displayWidth) })
  const frame = await sink.getCanvas(Math.max(seconds, await track.getFirstTimestamp()))
  return (frame?.canvas as OffscreenCanvas | undefined)?.convertToBlob({ type: 'image/jpeg', quality: 0.85 })
}

const media: Media = {
  async probe(file) {
    const input = new Input({ source: new BlobSource(file), formats: ALL_FORMATS })
    try {
      const [video, audio] = await Promise.all([input.getPrimaryVideoTrack(), input.getPrimaryAudioTrack()])
      if (!video && !audio) return null
      const duration = await input.computeDuration()
      return {
        duration,
        mimeType: (await input.getFormat()).mimeType,
        size: video ? { width: video.displayWidth, height: video.displayHeight } : undefined,
        thumbnail: video ? await frameAt(video, duration / 2).catch(() => undefined) : undefined,
      }
    } catch {
      return null
    } finally {
      input.dispose()
    }
  },

  async hash(file, onProgress) {
    const hasher = await createContentHasher()
    for (let offset = 0; offset < file.size; offset += CHUNK_BYTES) {
      onProgress?.(offset / file.size)
      hasher.update(new Uint8Array(await file.slice(offset, offset + CHUNK_BYTES).arrayBuffer()))
    }
    return hasher.digest()
  },
}

expose(() => proxy(media))

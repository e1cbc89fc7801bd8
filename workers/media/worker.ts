import { expose, proxy } from 'comlink'
import { hashBlob } from './hash.ts'
import type { Media } from './types.ts'

/** Someone who uploads only an avatar needs no more than the hash. */
const media: Media = {
  hash: hashBlob,
  probe: async (file) => (await import('./probe.ts')).probe(file),
  frameAt: async (file, seconds) => (await import('./frame.ts')).frameAt(file, seconds),
  readSubtitles: async (file, hints) => (await import('./subtitles.ts')).readSubtitles(file, hints),
}

expose(() => proxy(media))

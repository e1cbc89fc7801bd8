/** What Chrome, Firefox and Safari play. A codec that is not listed plays in none of them. */
import type { Concern } from './types.ts'

interface Support {
  name: string
  concern?: Concern
}

export const VIDEO_CODECS: Record<string, Support> = {
  avc: { name: 'H.264' },
  vp8: { name: 'VP8' },
  vp9: { name: 'VP9' },
  av1: { name: 'AV1', concern: 'NewVideoCodec' },
  hevc: { name: 'HEVC', concern: 'VideoCodec' },
}

export const AUDIO_CODECS: Record<string, Support> = {
  aac: { name: 'AAC' },
  mp3: { name: 'MP3' },
  opus: { name: 'Opus' },
  vorbis: { name: 'Vorbis' },
  flac: { name: 'FLAC' },
  ac3: { name: 'Dolby Digital', concern: 'AudioCodec' },
  eac3: { name: 'Dolby Digital Plus', concern: 'AudioCodec' },
}

/** Uncompressed sound plays everywhere only in a WAV file. */
export const pcmSupport = (container: string): Support =>
  container === 'WAV' ? { name: 'PCM' } : { name: 'PCM', concern: 'AudioCodec' }

const UNPLAYABLE_NAMES: [RegExp, string][] = [
  [/prores|^ap(c[hnso]|4[hx])$/i, 'ProRes'],
  [/^mp4v$|MPEG4\/ISO\/(ASP|SP|AP)/i, 'MPEG-4 Visual'],
  [/MPEG[12]/i, 'MPEG-2'],
  [/theora/i, 'Theora'],
  [/dts/i, 'DTS'],
]

/** From the container's own word for a codec. */
export const unplayableName = (id: string): string => UNPLAYABLE_NAMES.find(([test]) => test.test(id))?.[1] ?? id

const H264_HIGH_PROFILE = 100

/** The profiles beyond High have ten bits or more colour detail, which phones and Firefox do not decode. */
export const isDeepH264 = (codecString: string | null): boolean =>
  parseInt(/^avc[13]\.(..)/.exec(codecString ?? '')?.[1] ?? '0', 16) > H264_HIGH_PROFILE

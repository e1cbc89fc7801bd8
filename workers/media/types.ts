import type { TextHints } from '#protocol/decode-text.ts'

export type { TextHints }

export interface MediaInfo {
  /** As people know them: `MP4`, `H.264`, `AAC`. */
  container: string
  videoCodec?: string
  audioCodec?: string
  mimeType: string
  /** In seconds. */
  duration: number
  /** Absent for sound alone. */
  size?: { width: number; height: number }
  /** Where some common browser will not play it fully. */
  concerns: Concern[]
}

export type Concern = 'EndsEarly' | 'Container' | 'VideoCodec' | 'NewVideoCodec' | 'ColourDepth' | 'AudioCodec'

/** Why no common browser would play a file. `name` is that of the format or codec, where it is known. */
export interface MediaRefusal {
  refusal: 'NotMedia' | 'Container' | 'Codec' | 'Damaged' | 'CutShort'
  name?: string
}

export interface Cue {
  /** In seconds. */
  start: number
  end: number
  text: string
}

export interface Subtitles {
  /** WebVTT, whatever the file was. */
  text: string
  cues: Cue[]
  /** Present if the file does not say how it is encoded: the encoding that it was read in. */
  assumedEncoding?: string
}

export type SubtitleRefusal =
  { refusal: 'NoCues' } | { refusal: 'BadTime' | 'EndsBeforeStart'; line: number; text: string }

/** Work on files that would block the page. It goes by their content, whatever their names. */
export interface Media {
  probe: (file: Blob) => Promise<MediaInfo | MediaRefusal>
  /** Null where this browser cannot decode the picture. */
  frameAt: (file: Blob, seconds: number) => Promise<Blob | null>
  hash: (file: Blob, onProgress?: (fraction: number) => void) => Promise<string>
  /** Reads SRT or WebVTT. */
  readSubtitles: (file: Blob, hints?: TextHints) => Promise<Subtitles | SubtitleRefusal>
}

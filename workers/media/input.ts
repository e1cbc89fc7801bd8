import { ADTS, BlobSource, FLAC, Input, MATROSKA, MP3, MP4, OGG, QTFF, WAVE, WEBM, type InputFormat } from 'mediabunny'

/** The containers that a browser can play from a plain address, by the names that people know. */
export const CONTAINERS = new Map<InputFormat, string>([
  [MP4, 'MP4'],
  [QTFF, 'MOV'],
  [WEBM, 'WebM'],
  [MATROSKA, 'MKV'],
  [WAVE, 'WAV'],
  [OGG, 'Ogg'],
  [FLAC, 'FLAC'],
  [MP3, 'MP3'],
  [ADTS, 'AAC'],
])

export async function withInput<T>(file: Blob, work: (input: Input) => Promise<T>): Promise<T> {
  const input = new Input({ source: new BlobSource(file), formats: [...CONTAINERS.keys()] })
  try {
    return await work(input)
  } finally {
    input.dispose()
  }
}

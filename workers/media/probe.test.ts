import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { contentHash } from '#protocol/content-hash.ts'
import { hashBlob } from './hash.ts'
import { probe } from './probe.ts'

/** Blank clips of a kilobyte or two, made with ffmpeg. */
const fixture = (name: string) => new Blob([readFileSync(new URL(`fixtures/${name}`, import.meta.url))])

test('container, codecs, size and duration come from the content', async () => {
  expect(await probe(new File([fixture('h264.mp4')], 'holiday.webm', { type: 'video/webm' }))).toEqual({
    container: 'MP4',
    videoCodec: 'H.264',
    audioCodec: 'AAC',
    mimeType: 'video/mp4',
    duration: 2,
    size: { width: 32, height: 16 },
    concerns: [],
  })
})

test('sound alone is audio, and has no size', async () => {
  const info = await probe(fixture('opus.webm'))
  expect(info).toMatchObject({ mimeType: 'audio/webm', audioCodec: 'Opus', size: undefined, concerns: [] })
})

test.each([
  ['vp9.webm', []],
  ['hevc.mp4', ['VideoCodec']],
  ['h264-10-bit.mp4', ['ColourDepth']],
  ['h264-ac3.mkv', ['Container', 'AudioCodec']],
])('%s raises %j', async (name, concerns) => {
  expect((await probe(fixture(name))).concerns).toEqual(concerns)
})

test('a file that ends before its header says raises that', async () => {
  expect((await probe(fixture('vp9.webm').slice(0, -120))).concerns).toEqual(['EndsEarly'])
})

test.each([
  ['text', new Blob(['Not a video']), { refusal: 'NotMedia' }],
  ['a document', new Blob(['%PDF-1.7\n'.padEnd(2000)]), { refusal: 'NotMedia', name: 'PDF' }],
  ['an AVI', fixture('start-of.avi'), { refusal: 'Container', name: 'AVI' }],
  ['an old codec', fixture('mpeg4.mp4'), { refusal: 'Codec', name: 'MPEG-4 Visual' }],
  ['an MP4 without its index', fixture('hevc.mp4').slice(0, 100), { refusal: 'Damaged' }],
  ['an MP4 without its last frames', fixture('h264.mp4').slice(0, -80), { refusal: 'CutShort' }],
])('%s is refused', async (_, file, refusal) => {
  expect(await probe(file)).toEqual(refusal)
})

test('a file of several chunks hashes as a whole, with rising progress', async () => {
  const bytes = new Uint8Array(9_000_001).map((_, at) => at % 251)
  const fractions = []
  expect(await hashBlob(new Blob([bytes]), (fraction) => fractions.push(fraction))).toBe(await contentHash(bytes))
  expect(fractions.at(-1)).toBe(1)
  expect(fractions).toEqual([...new Set(fractions)].sort())

  const withoutStreams = Object.assign(new Blob([bytes]), { stream: undefined })
  expect(await hashBlob(withoutStreams)).toBe(await contentHash(bytes))
})

import { describe, expect, test } from 'vitest'
import { wrapInAppAction } from '#protocol/app-action.ts'
import { toHex } from '#protocol/bytes.ts'
import vectors from '#protocol/fixtures/metadata.json'
import { ChannelMetadata, ContentMetadata } from '#protocol/metadata/content.ts'
import { contentOfVideo, isEmpty, planChannelEdit, planNewChannel, planNewVideo, planVideoEdit } from './plans.ts'
import { ensureDistinct } from './tracks.ts'
import { BLANK_DETAILS, videoInput } from './video-details.ts'

const vectorsOf = (type: string) => vectors.cases.filter((vector) => vector.type === type).map(({ hex }) => `0x${hex}`)
const chosen = (hash: string) => ({ file: new Blob(), size: 1, hash })
const stored = (id: string) => ({ id, size: '1', ipfsHash: id })
const track = (language: string) => ({
  key: language,
  type: 'subtitles',
  language,
  mimeType: 'text/vtt',
  file: chosen(language),
})

const VIDEO = {
  title: 'Old',
  description: 'Words',
  isPublic: true,
  isExplicit: null,
  isCommentSectionEnabled: true,
  license: { code: 1003, attribution: 'Alice' },
  media: stored('1'),
  thumbnailPhoto: stored('2'),
  subtitles: [{ id: '7-subtitles-en', type: 'subtitles', language: 'en', mimeType: 'text/vtt', asset: stored('3') }],
}

function edit({ details = {}, ...files }) {
  const before = contentOfVideo(VIDEO)
  return planVideoEdit(VIDEO, { ...before, ...files, details: { ...before.details, ...details } })
}

describe('what the forms write is, byte for byte, what Atlas’s library writes', () => {
  test('a new video', () => {
    const details = videoInput.parse({
      title: 'Żółć 🎉',
      description: 'Line 1\nLine 2',
      visibility: 'public',
      category: '848-2',
      language: 'en',
      licence: '1003',
      attribution: 'Alice',
      firstPublished: '2020-01-31',
      enableComments: 'on',
    })
    const info = { duration: 3725.2, size: { width: 1920, height: 1080 }, mimeType: 'video/mp4' }
    const { metadata, files } = planNewVideo({
      details,
      media: { ...chosen('video'), info },
      thumbnail: chosen('picture'),
      tracks: [track('en')],
    })
    expect(ContentMetadata.encode({ videoMetadata: metadata })).toBe(vectorsOf('ContentMetadata')[0])
    expect(files.map(({ hash }) => hash)).toEqual(['video', 'picture', 'en'])
  })

  test('an edit that unlists a video and clears its subtitles', () => {
    const { metadata, removed } = edit({ details: { visibility: 'unlisted' }, tracks: [] })
    expect(ContentMetadata.encode({ videoMetadata: metadata })).toBe(vectorsOf('ContentMetadata')[1])
    expect(removed).toEqual([3n])
  })

  test('a new channel, plain and with an app’s signature', () => {
    const details = { title: 'My channel', description: '', language: 'pl', visibility: 'public' }
    const meta = ChannelMetadata.encode(planNewChannel({ details, avatar: chosen('a'), cover: chosen('c') }).metadata)
    expect(meta).toBe(vectorsOf('ChannelMetadata')[0])
    expect(wrapInAppAction('1234-5', meta, toHex(Uint8Array.from(Array(64).keys())))).toBe(vectorsOf('AppAction')[0])
  })
})

describe('an edit names only what changes', () => {
  test('nothing', () => expect(isEmpty(edit({}))).toBe(true))

  test('a text and a licence are cleared by their empty values', () => {
    expect(edit({ details: { description: '', licence: '' } }).metadata).toEqual({ description: '', license: {} })
  })

  test('a removed thumbnail needs no metadata', () => {
    expect(edit({ thumbnail: null })).toEqual({ metadata: undefined, files: [], removed: [2n] })
  })

  test('one more language stores the others again', () => {
    const { metadata, files, removed } = edit({ tracks: [...contentOfVideo(VIDEO).tracks, track('fr')] })
    expect(metadata.subtitles).toMatchObject([
      { language: 'en', newAsset: 0 },
      { language: 'fr', newAsset: 1 },
    ])
    expect([files, removed]).toMatchObject([[stored('3'), { hash: 'fr' }], [3n]])
  })

  test('a new cover alone is the first file', () => {
    const channel = { title: 'Mine', isPublic: true, avatarPhoto: stored('4'), coverPhoto: stored('5') }
    const details = { title: 'Mine', description: '', language: '', visibility: 'public' }
    const { metadata, removed } = planChannelEdit(channel, { details, avatar: channel.avatarPhoto, cover: chosen('c') })
    expect([metadata, removed]).toEqual([{ coverPhoto: 0 }, [5n]])
  })
})

test.each([
  ['title', { title: ' ' }],
  ['attribution', { licence: '1004' }],
  ['customTerms', { licence: '1000' }],
  ['firstPublished', { firstPublished: '2999-01-01' }],
])('the form stops at a bad %s', (field, values) => {
  const { error } = videoInput.safeParse({ title: 'Title', visibility: BLANK_DETAILS.visibility, ...values })
  expect(error.issues.map(({ path }) => path)).toEqual([[field]])
})

test('two tracks may share a language only as subtitles and captions', () => {
  expect(() => ensureDistinct([track('en'), track('en')])).toThrow('Two sets of subtitles are in English')
  expect(() => ensureDistinct([track('en'), { ...track('en'), type: 'closed-captions' }])).not.toThrow()
})

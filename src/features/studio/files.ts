/** The files of a channel or a video, as a form holds them. */
import type { ResultOf } from '#client/graphql/graphql.ts'
import type { ReadFile } from '#client/uploads/hash-file.ts'
import type { HashedFile } from '#protocol/publishing.ts'
import { formatLanguage } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import type { Cue } from '#workers/media/types.ts'
import type * as queries from './queries.ts'

export type StoredFile = ResultOf<typeof queries.StoredFile>

/** Just chosen, or on the network already. */
export type Attached = ReadFile | StoredFile

export const isNew = (file: Attached | null | undefined): file is ReadFile => Boolean(file && 'file' in file)

export const hashedOf = (file: Attached): HashedFile =>
  isNew(file) ? file : { size: Number(file.size), hash: file.ipfsHash }

/** The object to remove when `now` takes the place of `before`. */
export const replaced = (before: StoredFile | null, now: Attached | null): bigint[] =>
  before && (!now || isNew(now)) ? [BigInt(before.id)] : []

/** Collects the files of one call. Metadata names each by the position that `add` returns. */
export function fileList(): {
  files: Attached[]
  add: (file: Attached | null | undefined | false) => number | undefined
} {
  const files: Attached[] = []
  return { files, add: (file) => (file ? files.push(file) - 1 : undefined) }
}

export const [SUBTITLES, CAPTIONS] = ['subtitles', 'closed-captions']

export interface Track {
  key: string
  type: string
  language: string
  mimeType: string
  file: Attached
  /** Of a track just added: the file as it was chosen, and how it was read. */
  source?: {
    name: string
    original: Blob
    cueCount: number
    preview: Cue[]
    assumedEncoding?: string
    isEncodingChosen: boolean
  }
}

export const trackName = ({ type, language }: { type: string; language: string | null }): string =>
  type === CAPTIONS ? t`Captions: ${formatLanguage(language ?? '')}` : t`Subtitles: ${formatLanguage(language ?? '')}`

export interface NamedFile {
  name: string
  file: StoredFile | null
}

export const filesOfVideo = (video: ResultOf<typeof queries.VideoFiles>): NamedFile[] => [
  { name: t`Video`, file: video.media },
  { name: t`Thumbnail`, file: video.thumbnailPhoto },
  ...video.subtitles.map((track) => ({ name: trackName(track), file: track.asset })),
]

export const filesOfChannel = (channel: Record<'avatarPhoto' | 'coverPhoto', StoredFile | null>): NamedFile[] => [
  { name: t`Avatar`, file: channel.avatarPhoto },
  { name: t`Cover`, file: channel.coverPhoto },
]

export const idsOf = (files: NamedFile[]): string[] => files.flatMap(({ file }) => file?.id ?? [])

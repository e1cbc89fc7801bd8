/** What a form's content becomes on chain: the metadata, the files in Atlas's order, and the objects that they replace. */
import type { ResultOf } from '#client/graphql/graphql.ts'
import type { ReadFile } from '#client/uploads/hash-file.ts'
import type { ChannelMetadata, VideoMetadata } from '#protocol/metadata/content.ts'
import type { MediaInfo } from '#workers/media/types.ts'
import { changes } from './changes.ts'
import { fileList, isNew, replaced, type Attached, type Track } from './files.ts'
import type { MyChannels, VideoToEdit } from './queries.ts'
import { BLANK_DETAILS, describeVideo, type VideoDetails } from './video-details.ts'

export interface Plan<Metadata> {
  /** Absent if none of it changes. */
  metadata: Metadata | undefined
  files: Attached[]
  removed: bigint[]
}

export interface VideoContent {
  details: VideoDetails
  /** Null where an edit keeps the file. */
  media: (ReadFile & { info: MediaInfo }) | null
  thumbnail: Attached | null
  tracks: Track[]
}

function describeFiles({ media, thumbnail, tracks }: Omit<VideoContent, 'details'>) {
  const { files, add } = fileList()
  const metadata: VideoMetadata = {
    ...(media && {
      video: add(media),
      duration: Math.max(1, Math.round(media.info.duration)),
      mediaPixelWidth: media.info.size?.width,
      mediaPixelHeight: media.info.size?.height,
      mediaType: { mimeMediaType: media.info.mimeType },
    }),
    thumbnailPhoto: add(isNew(thumbnail) && thumbnail),
    subtitles: tracks.length
      ? tracks.map(({ type, language, mimeType, file }) => ({ type, language, mimeType, newAsset: add(file) }))
      : undefined,
  }
  return { files, metadata }
}

export function planNewVideo(content: VideoContent): Plan<VideoMetadata> & { metadata: VideoMetadata } {
  const { files, metadata } = describeFiles(content)
  return { metadata: { ...describeVideo(content.details), ...metadata }, files, removed: [] }
}

export type PublishedVideo = NonNullable<ResultOf<typeof VideoToEdit>['videoById']>

export const contentOfVideo = (video: PublishedVideo): VideoContent => ({
  details: {
    ...BLANK_DETAILS,
    title: video.title ?? '',
    description: video.description ?? '',
    visibility: video.isPublic ? 'public' : 'unlisted',
    category: video.category?.id ?? '',
    language: video.language ?? '',
    licence: String(video.license?.code ?? ''),
    attribution: video.license?.attribution ?? '',
    customTerms: video.license?.customText ?? '',
    enableComments: video.isCommentSectionEnabled,
    isExplicit: video.isExplicit ?? false,
    hasMarketing: video.hasMarketing ?? false,
  },
  media: null,
  thumbnail: video.thumbnailPhoto,
  tracks: video.subtitles.flatMap(({ id, type, language, mimeType, asset }) =>
    asset ? { key: id, type, language: language ?? '', mimeType, file: asset } : [],
  ),
})

/**
 * A list of subtitles replaces the whole set, and Orion drops the file of a track that is listed without a new one.
 * So when any track changes, the others are stored again too.
 */
export function planVideoEdit(video: PublishedVideo, now: VideoContent): Plan<VideoMetadata> {
  const before = contentOfVideo(video)
  const summary = (tracks: Track[]): string =>
    JSON.stringify(tracks.map(({ key, type, language }) => [key, type, language]))
  const areTracksSame = summary(before.tracks) === summary(now.tracks)
  const { files, metadata } = describeFiles({ ...now, tracks: areTracksSame ? [] : now.tracks })
  return {
    metadata: changes(describeVideo(before.details, ''), {
      ...describeVideo(now.details, ''),
      ...metadata,
      clearSubtitles: (!areTracksSame && !now.tracks.length) || undefined,
    }),
    files,
    removed: [
      ...(now.media ? replaced(video.media, now.media) : []),
      ...replaced(video.thumbnailPhoto, now.thumbnail),
      ...(areTracksSame ? [] : video.subtitles.flatMap(({ asset }) => replaced(asset, null))),
    ],
  }
}

export type PublishedChannel = ResultOf<typeof MyChannels>['channels'][number]

export interface ChannelContent {
  details: { title: string; description: string; language: string; visibility: 'public' | 'unlisted' }
  avatar: Attached | null
  cover: Attached | null
}

export const contentOfChannel = (channel?: PublishedChannel): ChannelContent => ({
  details: {
    title: channel?.title ?? '',
    description: channel?.description ?? '',
    language: channel?.language ?? '',
    visibility: !channel || channel.isPublic ? 'public' : 'unlisted',
  },
  avatar: channel?.avatarPhoto ?? null,
  cover: channel?.coverPhoto ?? null,
})

function describeChannel({ details: { visibility, ...texts }, avatar, cover }: ChannelContent) {
  const { files, add } = fileList()
  const [avatarPhoto, coverPhoto] = [add(isNew(avatar) && avatar), add(isNew(cover) && cover)]
  return { files, metadata: { ...texts, isPublic: visibility === 'public', avatarPhoto, coverPhoto } }
}

export function planNewChannel(content: ChannelContent): Plan<ChannelMetadata> & { metadata: ChannelMetadata } {
  const { files, metadata } = describeChannel(content)
  return { metadata: { ...metadata, language: metadata.language || undefined }, files, removed: [] }
}

export function planChannelEdit(channel: PublishedChannel, now: ChannelContent): Plan<ChannelMetadata> {
  const { files, metadata } = describeChannel(now)
  return {
    metadata: changes(describeChannel(contentOfChannel(channel)).metadata, metadata),
    files,
    removed: [...replaced(channel.avatarPhoto, now.avatar), ...replaced(channel.coverPhoto, now.cover)],
  }
}

export const isEmpty = ({ metadata, removed }: Plan<unknown>): boolean => !metadata && !removed.length

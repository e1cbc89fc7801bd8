/** Asset fields hold positions in the list of files that the same call creates. */
import { toHex, type Hex } from '../bytes.ts'
import { bool, bytes, message, string, uint32, type Decoded, type Message } from './message.ts'

export const ChannelMetadata = message('ChannelMetadata', {
  title: [1, string],
  description: [2, string],
  isPublic: [3, bool],
  language: [4, string],
  coverPhoto: [5, uint32],
  avatarPhoto: [6, uint32],
})
export type ChannelMetadata = Decoded<typeof ChannelMetadata>

const MediaType = message('MediaType', { codecName: [1, string], container: [2, string], mimeMediaType: [3, string] })

const License = message('License', { code: [1, uint32], attribution: [2, string], customText: [3, string] })

const PublishedBefore = message('PublishedBeforeJoystream', { isPublished: [1, bool], date: [2, string] })

const Subtitle = message('SubtitleMetadata', {
  type: [1, string, 'required'],
  newAsset: [2, uint32],
  language: [3, string, 'required'],
  mimeType: [4, string, 'required'],
})

const VideoMetadata = message('VideoMetadata', {
  title: [1, string],
  description: [2, string],
  video: [3, uint32],
  thumbnailPhoto: [4, uint32],
  duration: [5, uint32],
  mediaPixelHeight: [6, uint32],
  mediaPixelWidth: [7, uint32],
  mediaType: [8, MediaType],
  language: [9, string],
  license: [10, License],
  publishedBeforeJoystream: [11, PublishedBefore],
  hasMarketing: [12, bool],
  isPublic: [13, bool],
  isExplicit: [14, bool],
  category: [16, string],
  subtitles: [17, Subtitle, 'repeated'],
  enableComments: [18, bool],
  clearSubtitles: [19, bool],
  isShort: [20, bool],
})
export type VideoMetadata = Decoded<typeof VideoMetadata>

/** A video's metadata always travels inside this; indexers cannot read a bare `VideoMetadata`. */
export const ContentMetadata = message('ContentMetadata', { videoMetadata: [1, VideoMetadata] })

export const AppAction = message('AppAction', {
  metadata: [2, bytes],
  rawAction: [3, bytes],
  signature: [4, bytes],
  appId: [999, string, 'required'],
})

export const AppActionMetadata = message('AppActionMetadata', { videoId: [2, string] })

/** Reads a channel's or a video's metadata, whether or not an app wrapped it to claim the credit. */
export function decodeUnwrapped<T>(inner: Message<T>, meta: Hex): T | null {
  const wrapper = AppAction.decode(meta)
  return inner.decode(wrapper ? toHex(wrapper.rawAction ?? new Uint8Array()) : meta)
}

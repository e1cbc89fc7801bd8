import { fileTypeFromBuffer } from 'file-type'
import { EncodedPacketSink, type Input, type InputTrack } from 'mediabunny'
import { AUDIO_CODECS, isDeepH264, pcmSupport, unplayableName, VIDEO_CODECS } from './codecs.ts'
import { CONTAINERS, withInput } from './input.ts'
import type { Concern, MediaInfo, MediaRefusal } from './types.ts'

const SNIFFED_BYTES = 4100
/** How far a track may fall short of the length that its header states. */
const SLACK = { seconds: 1, share: 0.02 }

/** Media that browsers play. One of these that cannot be read is damaged, not of the wrong kind. */
const PLAYABLE_TYPE = /^(video\/(mp4|webm|quicktime|(x-)?matroska|x-m4v)|audio\/(mp4|x-m4a|mpeg|wav|ogg|flac|aac))/

const codecIdOf = async (track: InputTrack): Promise<string> =>
  (await track.getCodec()) ?? String((await track.getInternalCodecId()) ?? '')

/** A download or a copy that stopped early still has a header that describes the whole. */
async function isCutShort(track: InputTrack, mayBeEmpty: boolean): Promise<boolean> {
  const sink = new EncodedPacketSink(track)
  if (await sink.getPacket(Infinity)) return false
  return !mayBeEmpty || (await sink.getFirstPacket()) !== null
}

async function describe(input: Input): Promise<MediaInfo | MediaRefusal> {
  const [format, video, audio] = await Promise.all([
    input.getFormat(),
    input.getPrimaryVideoTrack(),
    input.getPrimaryAudioTrack(),
  ])
  if (!video && !audio) return { refusal: 'Damaged' }
  const container = CONTAINERS.get(format)!

  const [videoId, audioId] = [video && (await codecIdOf(video)), audio && (await codecIdOf(audio))]
  const picture = videoId === null ? undefined : VIDEO_CODECS[videoId]
  const sound = audioId?.startsWith('pcm') ? pcmSupport(container) : AUDIO_CODECS[audioId ?? '']
  if (!(video ? picture : sound)) return { refusal: 'Codec', name: unplayableName(videoId ?? audioId!) }

  const [duration, stated] = [await input.computeDuration(), (await input.getDurationFromMetadata()) ?? 0]
  for (const track of [video, audio])
    if (track && (await isCutShort(track, track !== (video ?? audio)))) return { refusal: 'CutShort' }
  if (!(duration > 0)) return { refusal: 'Damaged' }

  const concerns: (Concern | false | null | undefined)[] = [
    // Such a file plays as far as it goes, and a header can be wrong, so the publisher decides.
    stated - duration > Math.max(SLACK.seconds, stated * SLACK.share) && 'EndsEarly',
    container === 'MKV' && 'Container',
    picture?.concern,
    video && isDeepH264(await video.getCodecParameterString()) && 'ColourDepth',
    audio && (sound ? sound.concern : 'AudioCodec'),
  ]
  return {
    container,
    duration,
    videoCodec: picture?.name,
    audioCodec: audioId === null ? undefined : (sound?.name ?? unplayableName(audioId)),
    mimeType: video ? format.mimeType : format.mimeType.replace(/^\w+/, 'audio'),
    size: video ? { width: await video.getDisplayWidth(), height: await video.getDisplayHeight() } : undefined,
    concerns: concerns.filter((concern) => typeof concern === 'string'),
  }
}

/** Reads only the parts of the file that describe it, so its size hardly matters. */
export async function probe(file: Blob): Promise<MediaInfo | MediaRefusal> {
  const type = await fileTypeFromBuffer(await file.slice(0, SNIFFED_BYTES).arrayBuffer()).catch(() => undefined)
  // A reader that skips the tracks it does not know would take this for sound alone.
  if (type?.mime === 'video/ogg') return { refusal: 'Codec', name: 'Theora' }
  if (type && !PLAYABLE_TYPE.test(type.mime) && !type.mime.startsWith('video/3gpp')) {
    const isMedia = /^(video|audio)\/|asf|mxf|realmedia/.test(type.mime)
    return { refusal: isMedia ? 'Container' : 'NotMedia', name: type.ext.toUpperCase() }
  }
  return withInput(file, describe).catch(() => ({ refusal: type ? 'Damaged' : 'NotMedia' }))
}

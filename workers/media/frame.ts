import { CanvasSink } from 'mediabunny'
import { withInput } from './input.ts'

const LONGEST_SIDE = 1280

export const frameAt = (file: Blob, seconds: number): Promise<Blob | null> =>
  withInput(file, async (input) => {
    const track = await input.getPrimaryVideoTrack()
    if (!track) return null
    const [width, height] = await Promise.all([track.getDisplayWidth(), track.getDisplayHeight()])
    const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height))
    const sink = new CanvasSink(track, { width: Math.round(width * scale) })
    const frame = await sink.getCanvas(Math.max(seconds, await track.getFirstTimestamp()))
    return frame && (frame.canvas as OffscreenCanvas).convertToBlob({ type: 'image/jpeg', quality: 0.85 })
  }).catch(() => null)

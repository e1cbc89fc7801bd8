import { useRef, useState, type ReactNode } from 'react'
import type { ReadFile } from '#client/uploads/hash-file.ts'
import { formatClock } from '#ui/format.ts'
import { Muted, Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { takeFrame, type ChosenMedia } from '../operations/read-media.ts'
import styles from './studio.module.css'

const STEPS = 100

export function FramePicker({ media, onFrame }: { media: ChosenMedia; onFrame: (frame: ReadFile) => void }): ReactNode {
  const [step, setStep] = useState<number | null>(null)
  const [hasFailed, setFailed] = useState(false)
  const wanted = useRef<number | null>(null)
  const secondsAt = (position: number): number => (media.info.duration * position) / STEPS
  const time = formatClock(secondsAt(step ?? STEPS / 2))

  /** Decoding is slower than dragging, so the frames in between are skipped. */
  async function choose(position: number): Promise<void> {
    const isDecoding = wanted.current !== null
    setStep((wanted.current = position))
    if (isDecoding) return
    for (let taken = null; taken !== wanted.current;) {
      taken = wanted.current
      const frame = await takeFrame(media.file, secondsAt(taken)).catch(() => null)
      setFailed(!frame)
      if (frame) onFrame(frame)
    }
    wanted.current = null
  }

  return (
    <>
      <Row gap={2}>
        <input
          type="range"
          className={styles.grow}
          aria-label={t`Frame of the video`}
          aria-valuetext={time}
          max={STEPS}
          value={step ?? STEPS / 2}
          onChange={({ target }) => void choose(target.valueAsNumber)}
        />
        <Muted>{step === null ? t`Pick a frame` : t`Frame at ${time}`}</Muted>
      </Row>
      {hasFailed && <Muted>{t`This browser cannot show that frame. Choose a picture instead.`}</Muted>}
    </>
  )
}

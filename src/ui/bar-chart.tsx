import { useState, type KeyboardEvent, type ReactNode } from 'react'
import styles from './bar-chart.module.css'
import { formatCount } from './format.ts'

export interface Bar {
  label: string
  value: number
  /** What it fell short by, which stands on top of it in another pattern. */
  missing?: number
  /** The value in words, such as "3 views". */
  text: string
}

/** The next of 2, 4, 6, 10, 20, 40…, so that the middle line is a round number too. */
function roundUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(value, 1)))
  return [2, 4, 6, 10].find((step) => step * unit >= value)! * unit
}

/** One bar is read out under the chart: the last, until the pointer or the arrow keys choose another. */
export function BarChart({ label, bars }: { label: string; bars: Bar[] }): ReactNode {
  const [wanted, setWanted] = useState(Infinity)
  const [top, last] = [roundUp(Math.max(...bars.map(({ value, missing = 0 }) => value + missing))), bars.length - 1]
  const chosen = Math.min(wanted, last)
  const reading = bars[chosen] ? `${bars[chosen].label}: ${bars[chosen].text}` : ''

  function move(event: KeyboardEvent): void {
    const target = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: last }[event.key]
    if (target === undefined) return
    event.preventDefault()
    setWanted(Math.max(target, 0))
  }

  return (
    <div className={styles.chart}>
      <div className={styles.scale} aria-hidden>
        {[top, top / 2, 0].map((value) => (
          <span key={value}>{formatCount(value)}</span>
        ))}
      </div>
      <div
        className={styles.bars}
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={chosen}
        aria-valuetext={reading}
        onKeyDown={move}
      >
        {bars.map(({ value, missing }, position) => (
          <div key={position} data-chosen={position === chosen} onPointerEnter={() => setWanted(position)}>
            {missing ? <div className={styles.missing} style={{ height: `${(missing / top) * 100}%` }} /> : null}
            <div style={{ height: `${(value / top) * 100}%` }} />
          </div>
        ))}
      </div>
      <div className={styles.axis} aria-hidden>
        <span>{bars[0]?.label}</span>
        <strong>{reading}</strong>
        <span>{bars[last]?.label}</span>
      </div>
    </div>
  )
}

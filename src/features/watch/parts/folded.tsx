import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react'
import { classes } from '#ui/classes.ts'
import { t } from '#ui/text.ts'
import styles from './folded.module.css'

/** Folding away no more than this would hardly make room for the button. */
const SLACK_LINES = 2

/** Shows the first lines of something long, with a button for the rest. Tabbing to a link in the rest unfolds it too. */
export function Folded({ lines, children }: { lines: number; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const [isLong, setLong] = useState(false)
  const content = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const element = content.current!
    const size = new ResizeObserver(() =>
      setLong(element.offsetHeight > (lines + SLACK_LINES) * parseFloat(getComputedStyle(element).lineHeight) + 1),
    )
    size.observe(element)
    return () => size.disconnect()
  }, [lines])

  return (
    <div>
      <div
        className={classes(!isOpen && styles.folded, !isOpen && isLong && styles.fading)}
        style={{ '--lines': isLong ? lines : lines + SLACK_LINES } as CSSProperties}
        onScroll={() => setOpen(true)}
      >
        <div ref={content}>{children}</div>
      </div>
      {isLong && (
        <button type="button" className={styles.toggle} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? t`Show less` : t`Show more`}
        </button>
      )}
    </div>
  )
}

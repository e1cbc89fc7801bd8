import type { ComponentProps, CSSProperties, ReactNode } from 'react'
import { classes } from './classes.ts'
import styles from './layout.module.css'

type Spaced = ComponentProps<'div'> & { gap?: 1 | 2 | 3 | 4 | 5 | 6 }

const gapOf = (step: number): CSSProperties => ({ gap: `var(--space-${step})` })

/** Children one under another. */
export function Stack({ gap = 4, className, ...props }: Spaced): ReactNode {
  return <div {...props} className={classes(styles.stack, className)} style={gapOf(gap)} />
}

/** Children side by side, wrapping when there is no room. */
export function Row({
  gap = 3,
  justify = 'start',
  className,
  ...props
}: Spaced & { justify?: 'start' | 'center' | 'end' | 'space-between' }): ReactNode {
  return (
    <div {...props} className={classes(styles.row, className)} style={{ ...gapOf(gap), justifyContent: justify }} />
  )
}

export function Card({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div {...props} className={classes(styles.card, className)} />
}

export function Section({
  title,
  action,
  children,
}: {
  title: string
  action?: ReactNode
  children: ReactNode
}): ReactNode {
  return (
    <section className={styles.stack} style={gapOf(3)}>
      <Row justify="space-between">
        <h2 dir="auto">{title}</h2>
        {action}
      </Row>
      {children}
    </section>
  )
}

/** Small print: each child is one fact, and dots come between them. */
export function Meta({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.meta}>{children}</div>
}

export function Muted({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className={styles.muted} dir="auto">
      {children}
    </p>
  )
}

/** Someone's own words, with their line breaks and no markup. */
export function PlainText({ children }: { children: string }): ReactNode {
  return (
    <p className={styles.plain} dir="auto">
      {children}
    </p>
  )
}

export function Facts({ facts }: { facts: [name: string, value: string][] }): ReactNode {
  return (
    <dl className={styles.facts}>
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}

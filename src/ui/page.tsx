import { ChevronLeft } from 'lucide-react'
import { createContext, use, useEffect, type ReactNode } from 'react'
import { Link } from 'react-router'
import { classes } from './classes.ts'
import { Muted, Row, Stack } from './layout.tsx'
import styles from './page.module.css'

export const SiteName = createContext('')

interface Props {
  title: string
  /** For a page that shows its title in a place of its own. */
  ownHeading?: boolean
  intro?: string
  back?: { to: string; label: string }
  action?: ReactNode
  width?: 'form' | 'text' | 'full'
  children: ReactNode
}

export function Page({ title, ownHeading, intro, back, action, width = 'text', children }: Props): ReactNode {
  const site = use(SiteName)
  useEffect(() => {
    document.title = `${title} · ${site}`
  }, [title, site])

  return (
    <Stack gap={5} className={classes(styles.page, styles[width])}>
      {!ownHeading && (
        <Row justify="space-between">
          <Stack gap={1}>
            {back && (
              <Link to={back.to} className={styles.back}>
                <ChevronLeft size={16} />
                {back.label}
              </Link>
            )}
            <h1 dir="auto">{title}</h1>
            {intro && <Muted>{intro}</Muted>}
          </Stack>
          {action}
        </Row>
      )}
      {children}
    </Stack>
  )
}

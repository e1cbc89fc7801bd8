import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Row, Stack } from '#ui/layout.tsx'
import { ListItem } from '#ui/list.tsx'
import styles from './operator.module.css'

interface Props {
  title: string
  to?: string
  leading?: ReactNode
  actions?: ReactNode
  children?: ReactNode
}

/** An item of a list, with buttons that act on it. */
export function Entry({ title, to, leading, actions, children }: Props): ReactNode {
  return (
    <ListItem>
      <div className={styles.entry}>
        {leading}
        <Stack gap={1}>
          <h3 dir="auto">{to ? <Link to={to}>{title}</Link> : title}</h3>
          {children}
        </Stack>
        {actions && <Row gap={2}>{actions}</Row>}
      </div>
    </ListItem>
  )
}

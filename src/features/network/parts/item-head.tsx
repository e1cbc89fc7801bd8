import type { ReactNode } from 'react'
import { Row } from '#ui/layout.tsx'
import styles from './network.module.css'

/** A name with its badges, and a menu that keeps its place at the end of the first line. */
export function ItemHead({ tools, children }: { tools?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.head}>
      <Row gap={2}>{children}</Row>
      {tools}
    </div>
  )
}

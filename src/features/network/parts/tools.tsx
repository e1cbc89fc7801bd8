import { lazy, Suspense, type ReactNode } from 'react'
import type { ToolsProps } from './staff-tools.tsx'

const StaffTools = lazy(() => import('./staff-tools.tsx'))

/** Only the group's own workers download its commands. */
export function Tools(props: ToolsProps): ReactNode {
  return <Suspense>{props.staff.own.length > 0 && <StaffTools {...props} />}</Suspense>
}

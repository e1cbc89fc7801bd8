import type { ReactNode } from 'react'
import { Navigate } from 'react-router'

/** Reported posts wait in the same queue as everything else. */
export default function ReportsPage(): ReactNode {
  return <Navigate to="/curation?kind=ForumPost" replace />
}

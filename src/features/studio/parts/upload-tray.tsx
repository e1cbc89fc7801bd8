import type { ReactNode } from 'react'
import { Link, useMatch } from 'react-router'
import { needsThisTab, useUploads } from '#client/uploads/state.ts'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import styles from './studio.module.css'

/** Keeps uploads in sight while the member is elsewhere in the app. The studio shows them in its own places. */
export default function UploadTray(): ReactNode {
  const uploads = Object.values(useUploads())
  const active = uploads.filter(needsThisTab)
  const total = (name: 'sent' | 'size'): number => active.reduce((bytes, upload) => bytes + upload[name], 0)
  if (useMatch('/studio/*') || !(active.length || uploads.some(({ stage }) => stage === 'failed'))) return null

  const isPaused = active.some(({ stage }) => stage === 'paused')
  const label = active.length ? (isPaused ? t`Upload paused` : t`Uploading`) : t`An upload has stopped. See why.`
  return (
    <Link to="/studio?show=unfinished" className={styles.tray} aria-label={label}>
      {active.length ? <Progress label={label} fraction={total('sent') / total('size')} /> : label}
    </Link>
  )
}

import { Flag, ShieldCheck } from 'lucide-react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { Button, ButtonLink } from '#ui/button.tsx'
import { t } from '#ui/text.ts'
import { config } from '../config.ts'
import { useRole } from '../roles.ts'
import type { Reported } from './send-report.ts'

const ReportDialog = lazy(() => import('./report-dialog.tsx'))

/** Where the curators' desk shows an item, in the queue or not. */
export const deskPath = ({ kind, id }: { kind: string; id: string }): string =>
  `/curation?item=${kind}:${encodeURIComponent(id)}`

/** A way to open the report dialog, and the dialog to render. Its code loads when it is opened. */
export function useReporting(item: Reported): [open: () => void, dialog: ReactNode] {
  const [isOpen, setOpen] = useState(false)
  return [
    () => setOpen(true),
    isOpen && (
      <Suspense>
        <ReportDialog item={item} onClose={() => setOpen(false)} />
      </Suspense>
    ),
  ]
}

/** A curator has nobody to report to, and is led to the desk. */
export function ReportButton({ item }: { item: Reported }): ReactNode {
  const [open, dialog] = useReporting(item)
  if (useRole('contentWorkingGroup') && config.gatewayFeatures)
    return <ButtonLink to={deskPath(item)} variant="quiet" icon={ShieldCheck}>{t`Review`}</ButtonLink>
  return (
    <>
      <Button variant="quiet" icon={Flag} aria-haspopup="dialog" onClick={open}>{t`Report`}</Button>
      {dialog}
    </>
  )
}

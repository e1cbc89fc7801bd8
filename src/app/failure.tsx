import { Unplug } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { useRouteError } from 'react-router'
import { explain, isMissingCode } from '#client/explain.ts'
import { Button } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { t } from '#ui/text.ts'

export function Failure({ error }: { error: unknown }): ReactNode {
  return (
    <Empty
      icon={Unplug}
      title={t`This page could not be shown`}
      action={<Button onClick={() => location.reload()}>{t`Reload`}</Button>}
    >
      {explain(error)}
    </Empty>
  )
}

const FIRST_PATH = location.pathname

/** After a deployment a page's code has a new name, which a reload finds. On the first page it would only fail again. */
export function RouteFailure(): ReactNode {
  const error = useRouteError()
  const shouldReload = isMissingCode(error) && navigator.onLine && location.pathname !== FIRST_PATH
  useEffect(() => {
    if (shouldReload) location.reload()
  }, [shouldReload])
  return !shouldReload && <Failure error={error} />
}

import { Unplug } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRouteError } from 'react-router'
import { explain } from '#client/explain.ts'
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

export function RouteFailure(): ReactNode {
  return <Failure error={useRouteError()} />
}

import { Suspense, type ReactNode } from 'react'
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary'
import { Button } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { explain, isMissingCode } from './explain.ts'

function Fault({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  const action = isMissingCode(error) ? (
    <Button onClick={() => location.reload()}>{t`Reload`}</Button>
  ) : (
    <Button onClick={() => resetErrorBoundary()}>{t`Try again`}</Button>
  )
  return (
    <Notice tone="danger" action={action}>
      {explain(error)}
    </Notice>
  )
}

/** An error in the children shows in their place, and leaves the rest of the page usable. A new `input` tries again. */
export function Contained({ input, children }: { input?: unknown; children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary FallbackComponent={Fault} resetKeys={[input]}>
      {children}
    </ErrorBoundary>
  )
}

/** For a part that loads late, and that the page can do without. */
export function Optional({ fallback, children }: { fallback?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary fallback={fallback ?? null}>
      <Suspense fallback={fallback}>{children}</Suspense>
    </ErrorBoundary>
  )
}

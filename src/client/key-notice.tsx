import { useCallback, type ReactNode } from 'react'
import { Notice } from '#ui/notice.tsx'
import { hasKey, keyMissing } from './as-role.ts'
import { Loaded } from './loaded.tsx'

/** Says that a role's key is missing before its holder has filled in a form. */
export function KeyNotice({ roleAccount }: { roleAccount: string }): ReactNode {
  return (
    <Loaded load={useCallback(() => hasKey(roleAccount), [roleAccount])} skeleton={null}>
      {(isThere) => !isThere && <Notice tone="warning">{keyMissing(roleAccount)}</Notice>}
    </Loaded>
  )
}

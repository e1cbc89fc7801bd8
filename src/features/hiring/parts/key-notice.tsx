import { useCallback, type ReactNode } from 'react'
import { Loaded } from '#client/loaded.tsx'
import { Notice } from '#ui/notice.tsx'
import { hasKey, keyMissing } from '../operations/role.ts'

/** Says that a role's key is missing before its holder has filled in a form. */
export function KeyNotice({ roleAccount }: { roleAccount: string }): ReactNode {
  return (
    <Loaded load={useCallback(() => hasKey(roleAccount), [roleAccount])} skeleton={null}>
      {(isThere) => !isThere && <Notice tone="warning">{keyMissing(roleAccount)}</Notice>}
    </Loaded>
  )
}

import type { ReactNode } from 'react'
import { Select } from '#ui/field.tsx'
import { t } from '#ui/text.ts'

/** Adds `memberId` to its form, and asks only if there is a choice. */
export function MembershipSelect({ memberships }: { memberships: { id: string; handle: string }[] }): ReactNode {
  if (memberships.length === 1) return <input type="hidden" name="memberId" value={memberships[0]!.id} />
  return (
    <Select name="memberId" label={t`Membership`} hint={t`An account here belongs to one membership for good.`}>
      {memberships.map(({ id, handle }) => (
        <option key={id} value={id}>
          {handle}
        </option>
      ))}
    </Select>
  )
}

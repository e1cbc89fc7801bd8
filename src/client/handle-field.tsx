import { skipToken, useQuery } from '@apollo/client/react'
import { useState, type ComponentProps, type ReactNode } from 'react'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { handleInput } from './handle.ts'
import { FindMembers } from './queries.ts'

const PAUSE_MS = 300

/** Says whether a handle is free while it is typed. The chain has the last word. `defaultValue` is the member's own. */
export function HandleField({
  defaultValue: own = '',
  error,
  ...props
}: Partial<ComponentProps<typeof TextField>> & { defaultValue?: string }): ReactNode {
  const [edited, setEdited] = useState<string>()
  const typed = edited?.trim() ?? own
  const handle = useDebounced(typed, PAUSE_MS)
  const fault = handleInput.safeParse(typed).error?.issues[0]?.message
  const isAsked = handle === typed && handle !== own && handle.length > 1
  const { data } = useQuery(
    FindMembers,
    isAsked && !fault ? { variables: { where: { handle_eq: handle } }, fetchPolicy: 'network-only' } : skipToken,
  )
  const holders = isAsked && !fault ? data?.memberships.length : undefined
  const verdict = holders ? t`${handle} is taken. Choose another.` : isAsked || error ? fault : undefined

  return (
    <>
      <TextField
        label={t`Handle`}
        autoComplete="nickname"
        autoCapitalize="none"
        spellCheck={false}
        {...props}
        defaultValue={own}
        onChange={({ target }) => setEdited(target.value)}
        hint={holders === 0 ? t`${handle} is free.` : (props.hint ?? t`The name that others see.`)}
        error={verdict}
      />
      <span className="visually-hidden" aria-live="polite">
        {holders === undefined ? '' : holders ? t`Not available` : t`Available`}
      </span>
    </>
  )
}

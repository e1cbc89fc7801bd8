import { skipToken, useQuery } from '@apollo/client/react'
import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactNode, type RefObject } from 'react'
import { writeMention } from '#protocol/mentions.ts'
import { t } from '#ui/text.ts'
import { MemberAvatar } from '../pictures/member-avatar.tsx'
import styles from './editor.module.css'
import { insertText } from './insert-text.ts'
import { MembersToMention } from './queries.ts'

export interface Mentionable {
  id: string
  handle: string
}

interface Mentions {
  /** For the text area. */
  wiring: ComponentProps<'textarea'>
  /** True if the list took the key. */
  takeKey: (event: KeyboardEvent) => boolean
  list: ReactNode
}

const MOST_SHOWN = 6

function typedMention({ value, selectionStart, selectionEnd }: HTMLTextAreaElement): string | null {
  const before = value.slice(Math.max(selectionStart - 50, 0), selectionStart)
  return selectionStart === selectionEnd ? (/(?:^|[\s(])@([^\s@]{0,40})$/u.exec(before)?.[1] ?? null) : null
}

/** Completes a handle after `@`. Those `nearby`, such as the people in a thread, come first. */
export function useMentions(field: RefObject<HTMLTextAreaElement | null>, nearby: readonly Mentionable[]): Mentions {
  const id = useId()
  const [{ typed, chosen, isDismissed }, setState] = useState({
    typed: null as string | null,
    chosen: 0,
    isDismissed: false,
  })
  const { data, previousData } = useQuery(MembersToMention, typed ? { variables: { start: typed } } : skipToken)
  const { starting = [], containing = [] } = (typed && (data ?? previousData)) || {}
  const members = [...new Map([...nearby, ...starting, ...containing].map((member) => [member.id, member])).values()]
    .filter(({ handle }) => typed !== null && !isDismissed && handle.toLowerCase().includes(typed.toLowerCase()))
    .slice(0, MOST_SHOWN)
  const current = members[chosen] ?? members[0]

  function follow(text: string | null): void {
    if (text !== typed) setState({ typed: text, chosen: 0, isDismissed: false })
  }

  function complete(member: Mentionable): void {
    const end = field.current!.selectionStart
    insertText(field.current!, `${writeMention(member)} `, end - typed!.length - 1, end)
    follow(null)
  }

  function takeKey(event: KeyboardEvent): boolean {
    if (!current || event.ctrlKey || event.metaKey || event.shiftKey || event.nativeEvent.isComposing) return false
    const step = { ArrowDown: 1, ArrowUp: members.length - 1 }[event.key]
    if (step !== undefined) setState({ typed, chosen: (chosen + step) % members.length, isDismissed })
    else if (event.key === 'Escape') setState({ typed, chosen, isDismissed: true })
    else if (event.key === 'Enter' || event.key === 'Tab') complete(current)
    else return false
    event.preventDefault()
    return true
  }

  return {
    takeKey,
    wiring: {
      'aria-autocomplete': 'list',
      'aria-controls': current && id,
      'aria-activedescendant': current && `${id}-${current.id}`,
      onInput: ({ currentTarget }) => follow(typedMention(currentTarget)),
      onSelect: ({ currentTarget }) => follow(typedMention(currentTarget)),
      onBlur: () => follow(null),
    },
    list: current && (
      <ul id={id} role="listbox" aria-label={t`Members`} className={styles.mentions}>
        {members.map((member) => (
          <li
            key={member.id}
            id={`${id}-${member.id}`}
            role="option"
            aria-selected={member === current}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => complete(member)}
          >
            <MemberAvatar handle={member.handle} size={24} />
            <bdi>{member.handle}</bdi>
          </li>
        ))}
      </ul>
    ),
  }
}

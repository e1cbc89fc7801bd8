import { useQuery } from '@apollo/client/react'
import { Film, MessagesSquare, Tv, UserRound, type LucideIcon } from 'lucide-react'
import { useEffect, useEffectEvent, useId, useState, type ReactNode, type RefObject } from 'react'
import { useNavigate } from 'react-router'
import { memberPath } from '#client/byline.tsx'
import { titleOf } from '#client/title.ts'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { Suggestions } from '../queries.ts'
import { PUBLIC } from '../request.ts'
import styles from './search-box.module.css'

interface Suggestion {
  to: string
  label: string
  Icon: LucideIcon
}

function useSuggestions(typed: string): Suggestion[] {
  const text = useDebounced(typed, 150)
  const { data, previousData } = useQuery(Suggestions, { variables: { text, ...PUBLIC }, fetchPolicy: 'network-only' })
  const found = (data ?? previousData)?.textSearch
  if (!found) return []
  const threads = new Map(found.forumPosts.map(({ thread }) => [thread.id, thread]))
  return [
    ...found.videos.map((video) => ({ to: `/video/${video.id}`, label: titleOf(video), Icon: Film })),
    ...found.channels.map((channel) => ({ to: `/channel/${channel.id}`, label: titleOf(channel), Icon: Tv })),
    ...[...threads].map(([id, thread]) => ({
      to: `/forum/thread/${id}`,
      label: titleOf(thread),
      Icon: MessagesSquare,
    })),
    ...found.memberships.map(({ handle }) => ({ to: memberPath(handle), label: handle, Icon: UserRound })),
  ]
}

interface Props {
  text: string
  input: RefObject<HTMLInputElement | null>
  onClose: () => void
}

/** While it is shown, it makes the search box a combobox: the focus stays there, and the arrow keys choose. */
export default function SuggestionList({ text, input, onClose }: Props): ReactNode {
  const [id, navigate, suggestions] = [useId(), useNavigate(), useSuggestions(text)]
  const [chosen, choose] = useState<{ to?: string; text?: string }>({})
  const position = chosen.text === text ? suggestions.findIndex(({ to }) => to === chosen.to) : -1
  const isOpen = suggestions.length > 0

  function open({ to }: Suggestion): void {
    input.current?.form?.reset()
    input.current?.blur()
    void navigate(to)
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === 'ArrowDown') choose({ text, to: suggestions[position + 1]?.to })
    else if (event.key === 'ArrowUp')
      choose({ text, to: suggestions[position < 0 ? suggestions.length - 1 : position - 1]?.to })
    else if (event.key === 'Enter' && suggestions[position]) open(suggestions[position])
    else if (event.key === 'Escape') onClose()
    else return
    event.preventDefault()
  })

  useEffect(() => {
    const box = input.current
    if (!box || !isOpen) return
    const aria = Object.entries({
      role: 'combobox',
      'aria-expanded': 'true',
      'aria-controls': id,
      'aria-activedescendant': position < 0 ? '' : id + position,
    })
    for (const [name, value] of aria) box.setAttribute(name, value)
    box.addEventListener('keydown', onKey)
    return () => {
      for (const [name] of aria) box.removeAttribute(name)
      box.removeEventListener('keydown', onKey)
    }
  }, [input, id, isOpen, position])

  if (!isOpen) return null
  return (
    <ul
      id={id}
      role="listbox"
      aria-label={t`Suggestions`}
      className={styles.suggestions}
      onMouseDown={(event) => event.preventDefault()}
    >
      {suggestions.map((suggestion, i) => (
        <li
          key={suggestion.to}
          id={id + i}
          role="option"
          aria-selected={i === position}
          onClick={() => open(suggestion)}
        >
          <suggestion.Icon size={16} />
          <bdi>{suggestion.label}</bdi>
        </li>
      ))}
    </ul>
  )
}

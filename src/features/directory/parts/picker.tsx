import { X } from 'lucide-react'
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { explain } from '#client/explain.ts'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { useLabels, useTargets, type LinkType } from '../links.ts'
import styles from './directory.module.css'

const SHOWN = 8

interface Props {
  type: LinkType
  /** For entities. Null for those of any class. */
  classId?: string | null
  label: string
  hint?: string
  error?: string
  disabled?: boolean
  /** With room for one, a new choice replaces the old. */
  room?: number
  chosen: string[]
  onChange: (ids: string[]) => void
}

/** What is not listed can still be chosen, by its number or its address. */
function whereOf(type: LinkType, classId: Props['classId'], text: string): object {
  const id = /^(?:\S*\/)?(\d{1,18})(?:[?#]\S*)?$/.exec(text)?.[1] ?? ''
  const byTitle = { title_containsInsensitive: text || null }
  const listed = {
    Internal: { ...byTitle, isHidden_eq: false, isPublished_eq: text ? null : true },
    Video: { ...byTitle, isPublic_eq: true, isCensored_eq: false },
    Channel: { ...byTitle, isPublic_eq: true, isCensored_eq: false },
    Member: { handle_containsInsensitive: text.replace(/^@/, '') },
    DataObject: { id_eq: id },
  }[type]
  return { OR: [listed, { id_eq: id }], ...(classId && { class: { id_eq: classId } }) }
}

/** A combobox: the focus stays in the field, and the arrow keys choose. */
export function Picker({ type, classId, room = 1, chosen, onChange, hint, ...field }: Props): ReactNode {
  const [id, labelOf] = [useId(), useLabels(type, chosen)]
  const [typed, setTyped] = useState('')
  const [isOpen, setOpen] = useState(false)
  const [position, setPosition] = useState(0)
  const text = useDebounced(typed.trim(), 150)
  const { targets, error } = useTargets(
    type,
    isOpen ? whereOf(type, classId, text) : null,
    SHOWN + Math.min(chosen.length, 100),
  )
  const options = (isOpen && targets?.filter((target) => !chosen.includes(target.id)).slice(0, SHOWN)) || []
  const active = options[Math.min(position, options.length - 1)]

  function choose(targetId: string): void {
    onChange(room === 1 ? [targetId] : [...chosen, targetId])
    setTyped('')
    setOpen(false)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown' && !isOpen) setOpen(true)
    else if (event.key === 'ArrowDown') setPosition((position + 1) % (options.length || 1))
    else if (event.key === 'ArrowUp') setPosition((position || options.length || 1) - 1)
    else if (event.key === 'Enter' && isOpen) void (active && choose(active.id))
    else if (event.key === 'Escape' && isOpen) setOpen(false)
    else return
    event.preventDefault()
  }

  return (
    <div className={styles.picker}>
      <TextField
        {...field}
        hint={chosen.length ? undefined : hint}
        role="combobox"
        aria-expanded={isOpen}
        aria-controls={id}
        aria-activedescendant={active && `${id}-${active.id}`}
        aria-autocomplete="list"
        autoComplete="off"
        placeholder={type === 'DataObject' ? t`The file’s number` : t`Search…`}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value)
          setPosition(0)
          setOpen(true)
        }}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      <div className={styles.options} hidden={!isOpen} onMouseDown={(event) => event.preventDefault()}>
        <ul id={id} role="listbox" aria-label={t`Matches`} hidden={!options.length}>
          {options.map((option) => (
            <li
              key={option.id}
              id={`${id}-${option.id}`}
              role="option"
              aria-selected={option === active}
              onClick={() => choose(option.id)}
              dir="auto"
            >
              {option.label}
            </li>
          ))}
        </ul>
        {!options.length && <p role="status">{error ? explain(error) : targets ? t`Nothing found.` : t`Searching…`}</p>}
      </div>
      {chosen.length > 0 && (
        <ul className={styles.chosen}>
          {chosen.map((targetId, at) => (
            <li key={at}>
              <bdi>{labelOf(targetId)}</bdi>
              {!field.disabled && (
                <button
                  type="button"
                  aria-label={t`Remove ${labelOf(targetId)}`}
                  onClick={() => onChange(chosen.toSpliced(at, 1))}
                >
                  <X size={14} />
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}

import '@github/markdown-toolbar-element'
import {
  AtSign,
  Bold,
  Code,
  Heading,
  ImagePlus,
  Italic,
  Link,
  List,
  ListOrdered,
  Strikethrough,
  TextQuote,
  type LucideIcon,
} from 'lucide-react'
import { createElement, type KeyboardEvent, type ReactNode } from 'react'
import { t } from '#ui/text.ts'
import styles from './editor.module.css'

/** `style` is the toolbar element's name for it. `key` goes with Ctrl, or with ⌘ on a Mac. */
const FORMATS: { style: string; icon: LucideIcon; label: () => string; key?: string }[] = [
  { style: 'bold', icon: Bold, label: () => t`Bold`, key: 'b' },
  { style: 'italic', icon: Italic, label: () => t`Italic`, key: 'i' },
  { style: 'strikethrough', icon: Strikethrough, label: () => t`Strike through` },
  { style: 'header-3', icon: Heading, label: () => t`Heading` },
  { style: 'link', icon: Link, label: () => t`Link`, key: 'k' },
  { style: 'quote', icon: TextQuote, label: () => t`Quotation`, key: '.' },
  { style: 'code', icon: Code, label: () => t`Code`, key: 'e' },
  { style: 'unordered-list', icon: List, label: () => t`Bulleted list` },
  { style: 'ordered-list', icon: ListOrdered, label: () => t`Numbered list` },
  { style: 'mention', icon: AtSign, label: () => t`Mention a member` },
]

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent)

/** Presses the button whose shortcut this is. Ctrl+Enter sends the form. */
export function applyShortcut(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (!(IS_MAC ? event.metaKey : event.ctrlKey) || event.altKey || event.shiftKey) return
  const { id, form } = event.currentTarget
  const format = FORMATS.find(({ key }) => key === event.key)
  if (format) document.querySelector<HTMLElement>(`[for="${id}"] [data-md-button="${format.style}"]`)?.click()
  else if (event.key === 'Enter') form?.requestSubmit()
  else return
  event.preventDefault()
}

export function Toolbar({
  fieldId,
  isDisabled,
  onPicture,
}: {
  fieldId: string
  isDisabled: boolean
  onPicture: () => void
}): ReactNode {
  const buttons = FORMATS.map(({ style, icon: Icon, label, key }) => (
    <button
      key={style}
      type="button"
      tabIndex={-1}
      disabled={isDisabled}
      data-md-button={style}
      aria-label={label()}
      aria-keyshortcuts={key && `${IS_MAC ? 'Meta' : 'Control'}+${key}`}
      title={key ? `${label()} (${IS_MAC ? '⌘' : t`Ctrl+`}${key.toUpperCase()})` : label()}
    >
      <Icon size={18} />
    </button>
  ))
  return (
    <div className={styles.tools}>
      {createElement('markdown-toolbar', { for: fieldId, 'aria-label': t`Formatting` }, buttons)}
      <button
        type="button"
        disabled={isDisabled}
        aria-label={t`Add a picture`}
        title={t`Add a picture`}
        onClick={onPicture}
      >
        <ImagePlus size={18} />
      </button>
    </div>
  )
}

import { Eye } from 'lucide-react'
import { lazy, Suspense, useDeferredValue, useId, useRef, useState, type ReactNode, type SyntheticEvent } from 'react'
import fieldStyles from '#ui/field.module.css'
import { Muted } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import styles from './editor.module.css'
import { breakAfter, insertText } from './insert-text.ts'
import { Markdown } from './markdown.tsx'
import { applyShortcut, Toolbar } from './toolbar.tsx'
import { useMentions, type Mentionable } from './use-mentions.tsx'

const PictureUpload = lazy(() => import('./picture-upload.tsx'))

interface Props {
  name: string
  label: string
  value: string
  onChange: (text: string) => void
  hint?: string
  error?: string
  readOnly?: boolean
  autoFocus?: boolean
  rows?: number
  /** The members to offer first after `@`. */
  nearby?: readonly Mentionable[]
}

function Preview({ text }: { text: string }): ReactNode {
  const shown = useDeferredValue(text)
  return (
    <section className={styles.preview} aria-label={t`Preview`}>
      {shown.trim() ? <Markdown>{shown}</Markdown> : <Muted>{t`Nothing to preview yet.`}</Muted>}
    </section>
  )
}

/** The one editor of what members write. It is a field of its form, under `name`. */
export function MarkdownEditor({ label, onChange, hint, error, rows = 5, nearby = [], ...props }: Props): ReactNode {
  const id = useId()
  const field = useRef<HTMLTextAreaElement>(null)
  const chooser = useRef<HTMLInputElement>(null)
  const mentions = useMentions(field, nearby)
  const [isPreviewing, setPreviewing] = useState(false)
  const [pictures, setPictures] = useState<File[]>([])
  const note = error ?? hint

  function takeFiles(event: SyntheticEvent, files: FileList | null): void {
    const taken = [...(files ?? [])]
    if (!taken.length || props.readOnly) return
    event.preventDefault()
    setPictures([...pictures, ...taken])
  }

  function settlePicture(markdown?: string): void {
    const element = field.current
    if (markdown && element)
      insertText(element, `${breakAfter(element.value.slice(0, element.selectionStart))}${markdown}\n`)
    setPictures((waiting) => waiting.slice(1))
  }

  return (
    <div className={fieldStyles.field}>
      <label htmlFor={id} className={fieldStyles.label} dir="auto">
        {label}
      </label>
      <div className={styles.editor}>
        <div className={styles.bar}>
          <Toolbar fieldId={id} isDisabled={props.readOnly ?? false} onPicture={() => chooser.current?.click()} />
          <button
            type="button"
            aria-label={t`Preview`}
            aria-pressed={isPreviewing}
            onClick={() => setPreviewing(!isPreviewing)}
          >
            <Eye size={18} />
            <span>{t`Preview`}</span>
          </button>
        </div>
        <textarea
          {...props}
          {...mentions.wiring}
          ref={field}
          id={id}
          dir="auto"
          rows={rows}
          style={{ minHeight: `${rows + 1}lh` }}
          aria-invalid={Boolean(error)}
          aria-describedby={note && `${id}-note`}
          onChange={({ target }) => onChange(target.value)}
          onKeyDown={(event) => mentions.takeKey(event) || props.readOnly || applyShortcut(event)}
          // Text copied from an office program comes with a picture of itself.
          onPaste={(event) =>
            event.clipboardData.types.includes('text/plain') || takeFiles(event, event.clipboardData.files)
          }
          onDrop={(event) => takeFiles(event, event.dataTransfer.files)}
        />
        {mentions.list}
        {isPreviewing && <Preview text={props.value} />}
      </div>
      {note && (
        <p id={`${id}-note`} className={error ? fieldStyles.error : fieldStyles.hint}>
          {note}
        </p>
      )}
      <input
        ref={chooser}
        type="file"
        accept="image/*"
        multiple
        hidden
        onChange={(event) => {
          takeFiles(event, event.target.files)
          event.target.value = ''
        }}
      />
      {pictures[0] && (
        <Suspense>
          <PictureUpload key={pictures[0].name + pictures[0].size} file={pictures[0]} onDone={settlePicture} />
        </Suspense>
      )}
    </div>
  )
}

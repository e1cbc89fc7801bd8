import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react'
import { TextArea } from '#ui/field.tsx'
import styles from './comments.module.css'

/** Grows with its text, and sends on Ctrl+Enter. */
export function CommentBox({
  takesFocus,
  ...props
}: ComponentProps<typeof TextArea> & { takesFocus?: boolean }): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null)
  useEffect(() => {
    if (!takesFocus) return
    // A menu that has just closed hands the focus back to its button first.
    const timer = setTimeout(() => box.current!.focus(), 30)
    box.current!.selectionStart = box.current!.value.length
    return () => clearTimeout(timer)
  }, [takesFocus])

  return (
    <div className={styles.box}>
      <TextArea
        {...props}
        ref={box}
        placeholder={props.label}
        hideLabel
        rows={2}
        onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) =>
          key === 'Enter' && (ctrlKey || metaKey) && currentTarget.form!.requestSubmit()
        }
      />
    </div>
  )
}

import { Upload } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { classes } from './classes.ts'
import styles from './file-drop.module.css'

interface Props {
  label: string
  hint?: string
  accept: string
  multiple?: boolean
  /** With `multiple`, the others follow the first. */
  onFile: (...files: [File, ...File[]]) => void
}

/** The input itself lies invisibly over the area, so dropping, clicking and the keyboard all work as the browser has them. */
export function FileDrop({ label, hint, accept, multiple, onFile }: Props): ReactNode {
  const [isOver, setOver] = useState(false)
  return (
    <div className={classes(styles.drop, hint ? styles.large : false, isOver && styles.over)}>
      <Upload size={hint ? 32 : 18} />
      <strong>{label}</strong>
      {hint && <span>{hint}</span>}
      <input
        type="file"
        aria-label={label}
        accept={accept}
        multiple={multiple}
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          const [file, ...others] = target.files ?? []
          target.value = ''
          if (file) onFile(file, ...others)
        }}
      />
    </div>
  )
}

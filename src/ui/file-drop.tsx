import { Upload } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { classes } from './classes.ts'
import styles from './file-drop.module.css'

interface Props {
  label: string
  hint?: string
  accept: string
  onFile: (file: File) => void
}

/** The input itself lies invisibly over the area, so dropping, clicking and the keyboard all work as the browser has them. */
export function FileDrop({ label, hint, accept, onFile }: Props): ReactNode {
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
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          const file = target.files?.[0]
          target.value = ''
          if (file) onFile(file)
        }}
      />
    </div>
  )
}

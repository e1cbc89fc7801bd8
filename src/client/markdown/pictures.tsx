import { ImageIcon, ImageOff } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { t } from '#ui/text.ts'
import { objectOf } from '../pictures/reference.ts'
import { usePicture } from '../pictures/use-picture.ts'
import styles from './markdown.module.css'

interface Props {
  src: string
  alt: string
}

function Image({ sources, alt }: { sources: string[]; alt: string }): ReactNode {
  const [failed, setFailed] = useState<string[]>([])
  const source = sources.find((url) => !failed.includes(url))
  if (source)
    return (
      <img
        src={source}
        alt={alt}
        loading="lazy"
        referrerPolicy="no-referrer"
        onError={() => setFailed([...failed, source])}
      />
    )
  return (
    <span className={styles.standIn}>
      <ImageOff size={18} />
      {t`This picture could not be loaded: ${alt}`}
    </span>
  )
}

/** Loading a picture tells its host who is reading, so it waits for a click. */
function OutsidePicture({ src, alt }: Props): ReactNode {
  const [allowed, setAllowed] = useState<string>()
  if (!src || !URL.canParse(src, location.origin)) return alt
  if (allowed === src) return <Image sources={[src]} alt={alt} />
  return (
    <button
      type="button"
      className={styles.standIn}
      onClick={(event) => {
        // The picture may stand inside a link.
        event.preventDefault()
        setAllowed(src)
      }}
    >
      <ImageIcon size={18} />
      {t`Load “${alt}” from ${new URL(src, location.origin).host}`}
    </button>
  )
}

/** Comes from the nodes that hold the object now, whichever host the text names. */
function StoredPicture({ src, alt }: Props): ReactNode {
  const sources = usePicture(src)
  return sources.length ? <Image sources={sources} alt={alt} /> : <OutsidePicture src={src} alt={alt} />
}

export const TextPicture = (props: Props): ReactNode =>
  objectOf(props.src) ? <StoredPicture {...props} /> : <OutsidePicture {...props} />

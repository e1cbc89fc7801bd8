import { useEffect, useRef, useState, type ReactNode } from 'react'

/** How long a source may stay silent once the picture is in sight, if there is another to try. */
const PATIENCE_MS = 2500

interface Props {
  sources: readonly string[]
  className?: string
  /** For the largest picture of a page, which should load before all others. */
  isUrgent?: boolean
}

/** A decorative image from the first of its sources that loads. With none left it shows nothing. */
export function Picture({ sources, className, isUrgent }: Props): ReactNode {
  const [failed, setFailed] = useState<string[]>([])
  const [source, spare] = sources.filter((url) => !failed.includes(url))
  const image = useRef<HTMLImageElement>(null)

  useEffect(() => {
    if (!source || !spare) return
    let timer: ReturnType<typeof setTimeout>
    const sight = new IntersectionObserver(([entry]) => {
      clearTimeout(timer)
      if (entry?.isIntersecting)
        timer = setTimeout(() => image.current?.naturalWidth || setFailed((urls) => [...urls, source]), PATIENCE_MS)
    })
    sight.observe(image.current!)
    return () => {
      sight.disconnect()
      clearTimeout(timer)
    }
  }, [source, spare])

  return (
    source && (
      <img
        ref={image}
        src={source}
        alt=""
        loading={isUrgent ? 'eager' : 'lazy'}
        fetchPriority={isUrgent ? 'high' : 'auto'}
        decoding="async"
        className={className}
        onError={() => setFailed([...failed, source])}
      />
    )
  )
}

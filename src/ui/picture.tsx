import { useState, type ReactNode } from 'react'

/** A decorative image from the first of its sources that loads. With none left it shows nothing. */
export function Picture({ sources, className }: { sources: readonly string[]; className?: string }): ReactNode {
  const [failed, setFailed] = useState<string[]>([])
  const source = sources.find((url) => !failed.includes(url))
  return (
    source && (
      <img src={source} alt="" loading="lazy" className={className} onError={() => setFailed([...failed, source])} />
    )
  )
}

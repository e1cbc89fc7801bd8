import type { ReactNode } from 'react'
import ReactMarkdown, { type Components } from 'react-markdown'
import { Link } from 'react-router'
import remarkBreaks from 'remark-breaks'
import remarkGfm from 'remark-gfm'
import styles from './markdown.module.css'
import { t } from './text.ts'

/** react-markdown empties an address whose scheme is not safe. */
function Anchor({ href, children }: { href?: string; children?: ReactNode }): ReactNode {
  if (!href) return children
  if (/^\/(?![/\\])/.test(href)) return <Link to={href}>{children}</Link>
  return (
    <a href={href} target="_blank" rel="nofollow noreferrer ugc">
      {children}
    </a>
  )
}

const components: Components = {
  a: Anchor,
  // Loading a picture would tell its host who is reading.
  img: ({ src, alt }) => <Anchor href={src}>{alt || t`Image`}</Anchor>,
  h1: 'h3',
  h2: 'h3',
}

/** The one renderer of what members write. HTML in it stays text. */
export function Markdown({ children }: { children: string }): ReactNode {
  return (
    <div className={styles.markdown} dir="auto">
      <ReactMarkdown remarkPlugins={[remarkGfm, remarkBreaks]} components={components}>
        {children}
      </ReactMarkdown>
    </div>
  )
}

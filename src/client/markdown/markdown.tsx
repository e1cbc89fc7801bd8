import { memo, type ReactNode } from 'react'
import ReactMarkdown, { type Components } from 'react-markdown'
import { Link } from 'react-router'
import remarkBreaks from 'remark-breaks'
import remarkGfm from 'remark-gfm'
import { Muted, PlainText } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import styles from './markdown.module.css'
import { TextPicture } from './pictures.tsx'
import { ownPath, remarkNetwork } from './remark-network.ts'
import { isTooTangled } from './tangle.ts'
import { VideoLink } from './video-link.tsx'

/** react-markdown empties an address whose scheme is not safe. */
function Anchor({ href, id, children }: { href?: string; id?: string; children?: ReactNode }): ReactNode {
  if (!href) return children
  const path = ownPath(href)
  if (path) return <Link to={path}>{children}</Link>
  return (
    <a href={href} id={id} target={href.startsWith('#') ? undefined : '_blank'} rel="nofollow noreferrer ugc">
      {children}
    </a>
  )
}

const components: Components = {
  a: Anchor,
  p({ node, children }) {
    const id = node?.properties.dataVideo
    return typeof id === 'string' ? <VideoLink id={id}>{children}</VideoLink> : <p dir="auto">{children}</p>
  },
  img: ({ src = '', alt }) => <TextPicture src={src} alt={alt || t`Picture`} />,
  input: ({ checked }) => (
    <input type="checkbox" checked={checked} disabled aria-label={checked ? t`Done` : t`Not done`} />
  ),
  h1: 'h3',
  h2: 'h3',
}

const PLUGINS = [remarkGfm, remarkNetwork, remarkBreaks]

/** The one renderer of what members write. HTML in it stays text. */
export const Markdown = memo(function Markdown({ children }: { children: string }): ReactNode {
  return (
    <div className={styles.markdown} dir="auto">
      {isTooTangled(children) ? (
        <>
          <Muted>{t`This text is too long or too intricate to format, and is shown as it was typed.`}</Muted>
          <PlainText>{children}</PlainText>
        </>
      ) : (
        <ReactMarkdown remarkPlugins={PLUGINS} components={components}>
          {children}
        </ReactMarkdown>
      )}
    </div>
  )
})

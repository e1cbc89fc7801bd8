import { useEffect, useRef, type ReactNode } from 'react'
import { useLocation, useSearchParams } from 'react-router'
import { List } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { POSTS_PER_PAGE, UNREAD_HASH } from '../../paths.ts'
import type { Viewer } from '../../rights.ts'
import type { Post, Thread } from '../../thread.ts'
import styles from './post.module.css'
import { PostView } from './post.tsx'
import { useMarker } from './use-marker.ts'

interface Props {
  thread: Thread
  posts: Post[]
  page: number
  /** The position of the first post that was unread when the member came. */
  firstUnread?: number
  viewer?: Viewer
}

/** Opens at the post that the address names, or at the first unread one. */
export function PostList({ thread, posts, page, firstUnread, viewer }: Props): ReactNode {
  const list = useRef<HTMLDivElement>(null)
  const [{ hash, key }, linkedId] = [useLocation(), useSearchParams()[0].get('post')]
  const start = (page - 1) * POSTS_PER_PAGE + 1
  const linked = posts.findIndex(({ id }) => id === linkedId)
  const target = linked >= 0 ? start + linked : hash === UNREAD_HASH ? firstUnread : undefined

  useEffect(() => {
    const item = list.current?.querySelector<HTMLElement>(`[data-position="${target}"]`)
    item?.scrollIntoView()
    item?.focus({ preventScroll: true })
  }, [target, key])
  useMarker(list, thread.id, start + posts.length - 1)

  return (
    <div ref={list}>
      <List>
        {posts.map((post, index) => {
          const position = start + index
          return (
            <li
              key={post.id}
              className={styles.item}
              data-position={position}
              aria-current={position === target}
              tabIndex={-1}
            >
              {position === firstUnread && <p className={styles.unread}>{t`New since your last visit`}</p>}
              <PostView {...{ post, position, thread, viewer }} />
            </li>
          )
        })}
      </List>
    </div>
  )
}

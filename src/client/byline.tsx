import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Meta } from '#ui/layout.tsx'
import { Time } from '#ui/time.tsx'
import styles from './byline.module.css'
import { MemberAvatar } from './pictures/member-avatar.tsx'

export const memberPath = (handle: string): string => `/member/${encodeURIComponent(handle)}`

/** Who wrote something, and when. */
export function Byline({ handle, at }: { handle: string; at: string }): ReactNode {
  return (
    <div className={styles.byline}>
      <MemberAvatar handle={handle} size={28} />
      <div>
        {' '}
        <Link to={memberPath(handle)}>
          <strong>
            <bdi>{handle}</bdi>
          </strong>
        </Link>
        <Meta>
          <Time iso={at} />
        </Meta>
      </div>
    </div>
  )
}

import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Meta, Row } from '#ui/layout.tsx'
import { Time } from '#ui/time.tsx'
import { MemberAvatar } from './pictures/member-avatar.tsx'

export const memberPath = (handle: string): string => `/member/${encodeURIComponent(handle)}`

/** Who wrote something, and when. */
export function Byline({ handle, at }: { handle: string; at: string }): ReactNode {
  return (
    <Row gap={2}>
      <MemberAvatar handle={handle} size={28} />
      <Link to={memberPath(handle)}>
        <strong>
          <bdi>{handle}</bdi>
        </strong>
      </Link>
      <Meta>
        <Time iso={at} />
      </Meta>
    </Row>
  )
}

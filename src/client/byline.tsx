import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Avatar } from '#ui/avatar.tsx'
import { Meta, Row } from '#ui/layout.tsx'
import { Time } from '#ui/time.tsx'

export const memberPath = (handle: string): string => `/member/${encodeURIComponent(handle)}`

/** Who wrote something, and when. */
export function Byline({ handle, at }: { handle: string; at: string }): ReactNode {
  return (
    <Row gap={2}>
      <Avatar name={handle} size={28} />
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

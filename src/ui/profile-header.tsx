import type { ReactNode } from 'react'
import { Meta, PlainText, Row, Stack } from './layout.tsx'

/** The top of a person's or a channel's page. Each child is one small fact under the name. */
export function ProfileHeader({
  name,
  about,
  avatar,
  children,
}: {
  name: string
  about?: string | null
  avatar: ReactNode
  children: ReactNode
}): ReactNode {
  return (
    <Stack>
      <Row gap={4}>
        {avatar}
        <Stack gap={1}>
          <h1 dir="auto">{name}</h1>
          <Meta>{children}</Meta>
        </Stack>
      </Row>
      {about && <PlainText>{about}</PlainText>}
    </Stack>
  )
}

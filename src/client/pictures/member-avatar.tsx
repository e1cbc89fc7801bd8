import type { ReactNode } from 'react'
import { Avatar } from '#ui/avatar.tsx'
import { fetchQuery } from '../graphql/apollo.ts'
import { createLookup } from '../graphql/lookup.ts'
import { Avatars } from './queries.ts'
import { usePicture } from './use-picture.ts'

/** By handle. Null for a member who has none. */
export const avatars = createLookup<string | null>(async (handles) => {
  const { memberships } = await fetchQuery(Avatars, { where: { handle_in: handles }, limit: handles.length })
  return memberships.map(({ handle, metadata }) => [handle, metadata?.avatar?.avatarUri ?? null])
})

/** Finds the picture by itself, so no query has to carry it. Initials stand in until then. */
export function MemberAvatar({ handle, size }: { handle: string; size?: number }): ReactNode {
  return <Avatar name={handle} sources={usePicture(avatars.useValue(handle))} size={size} />
}

/** What values refer to, in one shape. */
import type { TypedDocumentNode } from '@apollo/client'
import { skipToken, useQuery } from '@apollo/client/react'
import { memberPath } from '#client/byline.tsx'
import { titleOf } from '#client/title.ts'
import type { ExternalType } from '#protocol/directory/model.ts'
import { t } from '#ui/text.ts'
import { Targets } from './parts/queries.ts'
import { entityPath } from './paths.ts'

export type LinkType = 'Internal' | ExternalType

export interface Target {
  id: string
  label: string
  to?: string
}

type Titled = { id: string; title: string | null }

export interface Linked {
  entities?: Titled[]
  videos?: Titled[]
  channels?: Titled[]
  members?: { id: string; handle: string }[]
  dataObjects?: { id: string }[]
}

export const nameOf = ({ id, title }: Titled): string => title?.trim() || t`Entity ${id}`

export const targetsIn = ({
  entities = [],
  videos = [],
  channels = [],
  members = [],
  dataObjects = [],
}: Linked): Target[] => [
  ...entities.map((entity) => ({ id: entity.id, label: nameOf(entity), to: entityPath(entity.id) })),
  ...videos.map((video) => ({ id: video.id, label: titleOf(video), to: `/video/${video.id}` })),
  ...channels.map((channel) => ({ id: channel.id, label: titleOf(channel), to: `/channel/${channel.id}` })),
  ...members.map(({ id, handle }) => ({ id, label: handle, to: memberPath(handle) })),
  ...dataObjects.map(({ id }) => ({ id, label: t`File ${id}` })),
]

/** With `where` null it asks for nothing. The last answer stays until the next has come. */
export function useTargets(type: LinkType, where: object | null, limit: number): { targets?: Target[]; error?: Error } {
  const query = Targets[type] as TypedDocumentNode<Linked, { where: object; limit: number }>
  const { data, previousData, error } = useQuery(
    query,
    where ? { variables: { where, limit }, fetchPolicy: 'cache-and-network' } : skipToken,
  )
  const found = data ?? previousData
  return { targets: found && targetsIn(found), error }
}

/** Names things by their ids. */
export function useLabels(type: LinkType, ids: string[]): (id: string) => string {
  const { targets } = useTargets(type, ids.length ? { id_in: ids.slice(0, 1000).sort() } : null, 1000)
  return (id) => targets?.find((target) => target.id === id)?.label ?? t`No. ${id}`
}

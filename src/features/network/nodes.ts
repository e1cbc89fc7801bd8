import { skipToken, useQuery } from '@apollo/client/react'
import { config } from '#client/config.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { useMember } from '#client/session.ts'
import type { NodeGroup } from '#protocol/network/command.ts'
import type { NodeKind } from '#protocol/network/health.ts'
import { locale } from '#ui/text.ts'
import { NodeHealth, NodeWorkers, type Families, type StorageBuckets } from './queries.ts'

export type StorageBucket = ResultOf<typeof StorageBuckets>['storageBuckets'][number]
export type Family = ResultOf<typeof Families>['families'][number]
export type DistributionBucket = ResultOf<typeof Families>['buckets'][number]
export type Distributor = DistributionBucket['operators'][number]
export type NodeMetadata = StorageBucket['operatorMetadata']
export type Health = ResultOf<typeof NodeHealth>['networkNodes'][number]

const REFRESH_MS = 10_000

/** By the id of each node's metadata. Null until it is known, and on an Orion, which checks no nodes. */
export function useHealth(kind: NodeKind): Map<string, Health> | null {
  const { data } = useQuery(
    NodeHealth,
    config.gatewayFeatures
      ? {
          variables: { kind },
          fetchPolicy: 'cache-and-network',
          pollInterval: REFRESH_MS,
          skipPollAttempt: () => document.hidden,
        }
      : skipToken,
  )
  return data ? new Map(data.networkNodes.map((node) => [node.id, node])) : null
}

export interface Staff {
  /** By the workers' numbers. */
  handles: Map<number, string>
  /** The numbers of the signed-in member's roles. */
  own: number[]
  isLead: boolean
}

/** Who works in the group. Empty until that is known. */
export function useStaff(group: NodeGroup): Staff {
  const member = useMember()
  const { data } = useQuery(NodeWorkers, { variables: { where: { group: { id_eq: group }, isActive_eq: true } } })
  const workers = data?.workers ?? []
  const own = workers.filter(({ membership }) => membership.id === member?.id)
  return {
    handles: new Map(workers.map(({ runtimeId, membership }) => [runtimeId, membership.handle])),
    own: own.map(({ runtimeId }) => runtimeId),
    isLead: own.some(({ isLead }) => isLead),
  }
}

/** The indexes order ids as text, which puts 10 before 9. */
export const byNumber = <T extends { id: string }>(items: T[]): T[] =>
  items.toSorted((a, b) => Number(a.id) - Number(b.id))

export const workerOf = ({ operatorStatus }: StorageBucket): number | null =>
  'workerId' in operatorStatus ? operatorStatus.workerId : null

export const isInvited = ({ operatorStatus }: StorageBucket): boolean =>
  operatorStatus.__typename === 'StorageBucketOperatorStatusInvited'

export const isRun = ({ operatorStatus }: StorageBucket): boolean =>
  operatorStatus.__typename === 'StorageBucketOperatorStatusActive'

/** The lead's limit, or what the operator says their node can hold where that is less. */
export const capacityOf = (bucket: StorageBucket, health: Health | undefined): number =>
  Math.min(Number(bucket.dataObjectsSizeLimit), Number(health?.capacity ?? Infinity))

export function areasOf({ metadata }: Family): Record<'continents' | 'countries' | 'subdivisions', string[]> {
  const areas = metadata?.areas ?? []
  return {
    continents: areas.flatMap((area) => ('continentCode' in area && area.continentCode) || []),
    countries: areas.flatMap((area) => ('countryCode' in area && area.countryCode) || []),
    subdivisions: areas.flatMap((area) => ('subdivisionCode' in area && area.subdivisionCode) || []),
  }
}

/** A country’s name. Codes come from strangers, so one that is not valid is shown as it is. */
export function countryName(code: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code
  } catch {
    return code
  }
}

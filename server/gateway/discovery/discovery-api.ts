/** Where nodes are, in Orion's shapes, and how they are doing, which only this gateway tells. */
import { CONTINENTS } from '#protocol/metadata/storage.ts'
import type { NodeKind } from '#protocol/network/health.ts'
import { parseCoordinates } from '#protocol/network/places.ts'
import type { Context } from '../graphql/context.ts'
import { findNodes, type Node } from './nodes.ts'

const typeDefs = /* GraphQL */ `
  type GeoCoordinates {
    latitude: Float!
    longitude: Float!
  }

  type NodeLocationMetadata {
    "ISO 3166-1 alpha-2."
    countryCode: String
    city: String
    coordinates: GeoCoordinates
  }

  enum Continent { ${CONTINENTS.join(' ')} }

  type GeographicalAreaContinent {
    continentCode: Continent
  }

  type GeographicalAreaCountry {
    countryCode: String
  }

  "The spelling is Orion’s."
  type GeographicalAreaSubdivistion {
    subdivisionCode: String
  }

  union GeographicalArea = GeographicalAreaContinent | GeographicalAreaCountry | GeographicalAreaSubdivistion

  enum NodeKind {
    STORAGE
    DISTRIBUTOR
  }

  enum NodeStatus {
    UP
    "Not checked yet."
    UNKNOWN
    DOWN
    "At a private address, which this gateway does not contact."
    REFUSED
  }

  "The service that a worker has announced for a bucket, and what the gateway’s last check of it found."
  type NetworkNode {
    "The id of its operator metadata."
    id: String!
    kind: NodeKind!
    bucketId: String!
    workerId: Int!
    endpoint: String!
    nodeLocation: NodeLocationMetadata
    "In bytes, as its operator states it."
    capacity: BigInt
    status: NodeStatus!
    latencyMs: Int
    version: String
    checkedAt: DateTime
    lastUpAt: DateTime
  }

  extend type StorageBucketOperatorMetadata {
    nodeLocation: NodeLocationMetadata
  }

  extend type DistributionBucketOperatorMetadata {
    nodeLocation: NodeLocationMetadata
  }

  extend type DistributionBucketFamilyMetadata {
    areas: [GeographicalArea!]
  }

  extend type Query {
    "Every announced node, or those of one kind or worker. Each working group numbers its workers from 0."
    networkNodes(kind: NodeKind, workerId: Int): [NetworkNode!]! @access(to: ANYONE)
  }
`

const located = {
  nodeLocation: ({ countryCode, city, coordinates }: Node): object | null =>
    countryCode || city || coordinates ? { countryCode, city, coordinates: parseCoordinates(coordinates) } : null,
}

type Areas = Record<'continents' | 'countries' | 'subdivisions', string[] | null>

const areas = ({ continents, countries, subdivisions }: Areas): object[] => [
  ...(continents ?? []).map((continentCode) => ({ __typename: 'GeographicalAreaContinent', continentCode })),
  ...(countries ?? []).map((countryCode) => ({ __typename: 'GeographicalAreaCountry', countryCode })),
  ...(subdivisions ?? []).map((subdivisionCode) => ({ __typename: 'GeographicalAreaSubdivistion', subdivisionCode })),
]

const networkNodes = (_: unknown, args: { kind?: NodeKind; workerId?: number }, { db }: Context): Promise<Node[]> =>
  findNodes(db, args.kind ?? null, args.workerId ?? null)

export const discoveryApi = {
  typeDefs,
  resolvers: {
    StorageBucketOperatorMetadata: located,
    DistributionBucketOperatorMetadata: located,
    NetworkNode: located,
    DistributionBucketFamilyMetadata: { areas },
    Query: { networkNodes },
  },
}

import { enumeration, float, message, string, uint32, uint64 } from './message.ts'

const Coordinates = message('GeoCoordinates', { latitude: [3, float], longitude: [4, float] })

const Location = message('NodeLocationMetadata', {
  countryCode: [1, string],
  city: [2, string],
  coordinates: [3, Coordinates],
})

/** It rises only when existing bytes of `NodeFacts` change their meaning. */
export const NODE_FACTS_VERSION = 1

/** What Joystream's message has no place for. A capacity of 0 withdraws the one given before. */
const NodeFacts = message('NodeFacts', { version: [1, uint32, 'required'], capacityBytes: [2, uint64] })

/** What the operator of a storage bucket, or of a distribution bucket, says about their node. */
export const OperatorMetadata = message('OperatorMetadata', {
  endpoint: [1, string],
  location: [2, Location],
  extra: [3, string],
  tributary: [1000, NodeFacts],
})

/** In wire order, from 1. */
export const CONTINENTS = ['AF', 'NA', 'OC', 'AN', 'AS', 'EU', 'SA'] as const

const Area = message('GeographicalArea', {
  continent: [1, enumeration],
  countryCode: [2, string],
  subdivisionCode: [3, string],
})

/** What the distribution lead says about a family. A list of one empty item clears that list. */
export const FamilyMetadata = message('DistributionBucketFamilyMetadata', {
  region: [1, string],
  description: [2, string],
  areas: [3, Area, 'repeated'],
  latencyTestTargets: [4, string, 'repeated'],
})

/** What operators and leads publish. A field that is left out stays as it is, and an empty or invalid one is cleared. */
import type { Updateable } from 'kysely'
import type { Hex } from '#protocol/bytes.ts'
import type { Decoded } from '#protocol/metadata/message.ts'
import { CONTINENTS, FamilyMetadata, NODE_FACTS_VERSION, OperatorMetadata } from '#protocol/metadata/storage.ts'
import { formatCoordinates, isCountryCode, isSubdivisionCode } from '#protocol/network/places.ts'
import type { Tables } from '../../db/tables.ts'
import { textUpdate } from '../handler.ts'

type OperatorFields = Updateable<Tables['StorageBucketOperatorMetadata']>

const isEmpty = (message: object): boolean => Object.values(message).every((value) => value === undefined)

function locationFields(location: Decoded<typeof OperatorMetadata>['location']): OperatorFields {
  if (!location) return {}
  if (isEmpty(location)) return { countryCode: null, city: null, coordinates: null }
  const code = location.countryCode?.toUpperCase()
  const { latitude = NaN, longitude = NaN } = location.coordinates ?? {}
  return {
    countryCode: code === undefined || isCountryCode(code) ? code : null,
    city: textUpdate(location.city),
    coordinates: location.coordinates && formatCoordinates({ latitude, longitude }),
  }
}

export function operatorFields(metadata: Hex): OperatorFields {
  const { endpoint, location, extra, tributary } = OperatorMetadata.decode(metadata) ?? {}
  const capacity = tributary?.version === NODE_FACTS_VERSION ? tributary.capacityBytes : undefined
  return {
    nodeEndpoint: textUpdate(endpoint),
    extra: textUpdate(extra),
    capacity: capacity === 0n ? null : capacity,
    ...locationFields(location),
  }
}

export function familyFields(metadata: Hex): Updateable<Tables['DistributionBucketFamilyMetadata']> {
  const { region, description, areas, latencyTestTargets } = FamilyMetadata.decode(metadata) ?? {}
  return {
    region: textUpdate(region),
    description: textUpdate(description),
    ...(latencyTestTargets?.length && { latencyTestTargets: latencyTestTargets.filter(Boolean) }),
    ...(areas?.length && {
      continents: areas.flatMap(({ continent = 0 }) => CONTINENTS[continent - 1] ?? []),
      countries: areas.map(({ countryCode = '' }) => countryCode.toUpperCase()).filter(isCountryCode),
      subdivisions: areas.map(({ subdivisionCode = '' }) => subdivisionCode.toUpperCase()).filter(isSubdivisionCode),
    }),
  }
}

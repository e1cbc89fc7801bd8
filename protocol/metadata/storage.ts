import { float, message, string } from './message.ts'

const Coordinates = message('GeoCoordinates', { latitude: [3, float], longitude: [4, float] })

const Location = message('NodeLocationMetadata', {
  countryCode: [1, string],
  city: [2, string],
  coordinates: [3, Coordinates],
})

/** What the operator of a storage bucket, or of a distribution bucket, says about their node. */
export const OperatorMetadata = message('OperatorMetadata', {
  endpoint: [1, string],
  location: [2, Location],
  extra: [3, string],
})

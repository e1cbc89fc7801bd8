export interface Coordinates {
  latitude: number
  longitude: number
}

/** The shapes of ISO 3166-1 alpha-2 and ISO 3166-2, such as `FR` and `US-CA`. */
export const isCountryCode = (code: string): boolean => /^[A-Z]{2}$/.test(code)
export const isSubdivisionCode = (code: string): boolean => /^[A-Z]{2}-[A-Z\d]{1,3}$/.test(code)

const isOnEarth = ({ latitude, longitude }: Coordinates): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180

/** `52.52,13.405`, as in Orion's `x-client-loc` header. Null for anything else. */
export function parseCoordinates(text: string | null | undefined): Coordinates | null {
  const [, latitude, longitude] = /^\s*([+-]?[\d.]+)\s*,\s*([+-]?[\d.]+)\s*$/.exec(text ?? '') ?? []
  const place = { latitude: Number(latitude), longitude: Number(longitude) }
  return isOnEarth(place) ? place : null
}

/** Four decimals are some ten metres, and hide the noise of the chain's 32-bit floats. */
export const formatCoordinates = (place: Coordinates): string | null =>
  isOnEarth(place) ? `${place.latitude.toFixed(4)},${place.longitude.toFixed(4)}` : null

const EARTH_RADIUS_KM = 6371
const RADIANS = Math.PI / 180

/** Along the great circle, by the haversine formula. */
export function kilometresBetween(a: Coordinates, b: Coordinates): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2
  const across = Math.cos(a.latitude * RADIANS) * Math.cos(b.latitude * RADIANS) * haversine(b.longitude - a.longitude)
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(Math.sqrt(haversine(b.latitude - a.latitude) + across), 1))
}

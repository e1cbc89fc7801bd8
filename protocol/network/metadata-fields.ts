/** What operators say about their nodes, and leads about families. Files have the layout that Colossus and Argus read. */
import type { Hex } from '../bytes.ts'
import { CONTINENTS, FamilyMetadata, NODE_FACTS_VERSION, OperatorMetadata } from '../metadata/storage.ts'
import { nodeUrl } from '../nodes.ts'
import type { Input } from './command.ts'
import { clearable, field, listOf, refuse, size, text, type Field } from './fields.ts'
import { isCountryCode, isSubdivisionCode } from './places.ts'

/** The final slash is there because Joystream's own apps join `api/v1` to the text as it stands. */
function parseEndpoint(value: string): string {
  if (!nodeUrl(value, '') || /\s/.test(value) || value.length > 500)
    refuse('Enter an address that starts with https:// or http://.')
  const { username, password, search, hash, origin, pathname } = new URL(value)
  if (username || password || search || hash) refuse('The address is public, and can have no password, ? or #.')
  if (/\/api\/v1\/?$/.test(pathname)) refuse('Leave out api/v1 at the end.')
  return origin + pathname.replace(/\/?$/, '/')
}

const code = (label: string, isValid: (code: string) => boolean, hint: string): Field<string> =>
  field(
    label,
    'code',
    (value) => (isValid(value.toUpperCase()) ? value.toUpperCase() : refuse('“{0}” is not such a code.', value)),
    { hint },
  )

const degrees = (label: string, most: number, hint: string): Field<number> =>
  field(
    label,
    'degrees',
    (value) => {
      const number = Number(value.replace(',', '.').replace('−', '-'))
      return Math.abs(number) <= most ? number : refuse('Enter a number from -{0} to {0}.', String(most))
    },
    { hint },
  )

export const nodeMetadataFields = {
  endpoint: clearable(
    'endpoint',
    field('Address', 'url', parseEndpoint, { hint: 'Where the node answers, such as https://node.example.org/.' }),
  ),
  capacity: clearable('capacity', size('Capacity', 'What its disks can hold, such as 4 TB.')),
  country: clearable('location.countryCode', code('Country', isCountryCode, 'Two letters, such as DE.')),
  city: clearable('location.city', text('City', 100)),
  latitude: clearable('location.coordinates.latitude', degrees('Latitude', 90, 'Negative in the south.')),
  longitude: clearable('location.coordinates.longitude', degrees('Longitude', 180, 'Negative in the west.')),
  extra: clearable('extra', text('Notes', 2000, { isLong: true })),
}

const isGiven = (value: unknown): boolean => value !== undefined
const textChange = (value: string | null | undefined): string | undefined => (value === null ? '' : value)

export function encodeNodeMetadata(input: Input<typeof nodeMetadataFields>): Hex {
  const { endpoint, capacity, country, city, latitude, longitude, extra } = input
  if (![endpoint, capacity, country, city, latitude, longitude, extra].some(isGiven))
    refuse('Give something to change.')
  if (typeof latitude !== typeof longitude) refuse('Give both the latitude and the longitude, or neither.')
  const place = [country, city, latitude]
  const location = {
    countryCode: textChange(country),
    city: textChange(city),
    coordinates: isGiven(latitude) ? { latitude: latitude ?? undefined, longitude: longitude ?? undefined } : undefined,
  }
  return OperatorMetadata.encode({
    endpoint: textChange(endpoint),
    extra: textChange(extra),
    ...(place.some(isGiven) && { location: place.every((part) => part === null) ? {} : location }),
    ...(isGiven(capacity) && { tributary: { version: NODE_FACTS_VERSION, capacityBytes: capacity ?? 0n } }),
  })
}

const continentNumber = (name: string): number => CONTINENTS.findIndex((known) => known === name) + 1

export const familyMetadataFields = {
  region: clearable('region', text('Region', 100, { hint: 'A short name, such as eu-west.' })),
  description: clearable('description', text('Description', 500)),
  continents: clearable(
    'areas.continent',
    listOf(code('Continents', (name) => continentNumber(name) > 0, 'Of AF, AN, AS, EU, NA, OC and SA.')),
  ),
  countries: clearable('areas.countryCode', listOf(code('Countries', isCountryCode, 'Such as FR, DE.'))),
  subdivisions: clearable(
    'areas.subdivisionCode',
    listOf(code('States and provinces', isSubdivisionCode, 'Such as US-CA.')),
  ),
  targets: clearable(
    'latencyTestTargets',
    listOf(text('Hosts for latency tests', 253, { hint: 'Other apps measure their distance to these.' })),
  ),
}

/** The three kinds of area are one list on chain, so giving any of them replaces all. */
export function encodeFamilyMetadata(input: Input<typeof familyMetadataFields>): Hex {
  const { region, description, continents, countries, subdivisions, targets } = input
  if (![region, description, continents, countries, subdivisions, targets].some(isGiven))
    refuse('Give something to change.')
  const areas = [
    ...(continents ?? []).map((name) => ({ continent: continentNumber(name) })),
    ...(countries ?? []).map((countryCode) => ({ countryCode })),
    ...(subdivisions ?? []).map((subdivisionCode) => ({ subdivisionCode })),
  ]
  return FamilyMetadata.encode({
    region: textChange(region),
    description: textChange(description),
    ...([continents, countries, subdivisions].some(isGiven) && { areas: areas.length ? areas : [{}] }),
    latencyTestTargets: targets === null ? [''] : targets,
  })
}

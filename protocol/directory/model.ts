/** What the directory holds. Every record is plain JSON. `docs/directory-remarks.md` specifies the rules. */

export const DIRECTORY_LIMITS = {
  classes: 500,
  groups: 1000,
  /** Of one class. */
  schemas: 32,
  properties: 100,
  /** In each of a class's two lists. */
  classGroups: 20,
  nameLength: 100,
  descriptionLength: 1000,
  /** The highest `maxLength` and `maxItems` that a property may state. */
  propertyBound: 65_535,
  /** Of all of one entity's values together. */
  entityItems: 5000,
  entityCharacters: 100_000,
  /** Above an entity, when it is given its parent. */
  ancestors: 16,
  operations: 200,
  remarkBytes: 512 * 1024,
}

export const INTEGER_RANGES = {
  Uint16: [0n, 2n ** 16n - 1n],
  Uint32: [0n, 2n ** 32n - 1n],
  Uint64: [0n, 2n ** 64n - 1n],
  Int16: [-(2n ** 15n), 2n ** 15n - 1n],
  Int32: [-(2n ** 31n), 2n ** 31n - 1n],
  Int64: [-(2n ** 63n), 2n ** 63n - 1n],
} as const

export const EXTERNAL_TYPES = ['Video', 'Channel', 'Member', 'DataObject'] as const

/** Types and kinds travel as their position here, so new ones go at the end. */
export const PROPERTY_TYPES = [
  ...(['Text', 'Bool', 'Uint16', 'Uint32', 'Uint64', 'Int16', 'Int32', 'Int64', 'Internal'] as const),
  ...EXTERNAL_TYPES,
] as const
export const GROUP_KINDS = [
  'LEAD',
  'CURATOR',
  'MEMBER',
  'PUBLISHER',
  'ANY_CURATOR',
  'ANY_MEMBER',
  'ANY_PUBLISHER',
] as const

export type PropertyType = (typeof PROPERTY_TYPES)[number]
export type IntegerType = keyof typeof INTEGER_RANGES
export type ExternalType = (typeof EXTERNAL_TYPES)[number]
export type GroupKind = (typeof GROUP_KINDS)[number]

export const isInteger = (type: PropertyType): type is IntegerType => type in INTEGER_RANGES
export const isExternal = (type: PropertyType): type is ExternalType => EXTERNAL_TYPES.some((other) => other === type)
export const isLink = (type: PropertyType): boolean => type === 'Internal' || isExternal(type)

export interface Property {
  name: string
  description: string
  type: PropertyType
  isRequired: boolean
  /** Null for a single value, and otherwise it is a vector. */
  maxItems: number | null
  /** Of each text, in code points. */
  maxLength: number | null
  /** The class that an `Internal` property refers to. */
  classId: string | null
}

/** A value is its items, and a single value has one. Integers and ids are in decimal, booleans `true` or `false`. */
export type Items = string[]

/** By the property's position in its class. A property with no value has no entry. */
export type Values = Record<number, Items>

export interface Permissions {
  creatorGroupIds: string[]
  maintainerGroupIds: string[]
  isCreationBlocked: boolean
  areValuesLocked: boolean
  /** Whether a new entity's controller is the group that allowed its creation, and not its creator. */
  isGroupControlled: boolean
  /** `initial` is what an entity gets when it first has the property. */
  lockedFromController: { property: number; initial: Items }[]
  lockedFromMaintainers: number[]
  sameController: number[]
  maxEntities: number | null
  maxPerController: number | null
}

export const LEAD_ONLY: Permissions = {
  creatorGroupIds: [],
  maintainerGroupIds: [],
  isCreationBlocked: false,
  areValuesLocked: false,
  isGroupControlled: false,
  lockedFromController: [],
  lockedFromMaintainers: [],
  sameController: [],
  maxEntities: null,
  maxPerController: null,
}

export interface Class {
  id: string
  name: string
  description: string
  properties: Property[]
  /** Each lists positions in `properties`. */
  schemas: number[][]
  permissions: Permissions
  entityCount: number
}

export interface Group {
  id: string
  kind: GroupKind
  /** The worker, the member, or the channel whose owner is the publisher. */
  subjectId: string | null
  description: string
  isActive: boolean
}

/** Who signed a remark. */
export type Actor = 'lead' | `curator:${string}` | `member:${string}`
export type Controller = Actor | `group:${string}`

export interface Entity {
  id: string
  classId: string
  controller: Controller
  schemas: number[]
  values: Values
  parentId: string | null
  isPublished: boolean
  isFrozen: boolean
  isReferenceable: boolean
  isHidden: boolean
  childCount: number
  /** How many other entities refer to it, by the `propertyId` through which they do. */
  referrers: Record<string, number>
}

export interface Voucher {
  classId: string
  controller: Controller
  /** Null where the class's `maxPerController` holds. */
  limit: number | null
  count: number
}

export const propertyId = (classId: string, property: number): string => `${classId}.${property}`
export const voucherId = (classId: string, controller: Controller): string => `${classId}.${controller}`

/** The positions of the properties that these schemas have, in the order in which they come up. */
export const propertiesIn = ({ schemas }: Pick<Class, 'schemas'>, supported: number[]): number[] => [
  ...new Set(supported.flatMap((schema) => schemas[schema] ?? [])),
]

const TITLE_LENGTH = 200

/** An entity goes by the first of its single texts. */
export function titleIn({ properties }: Pick<Class, 'properties'>, values: Values): string | null {
  const at = properties.findIndex(({ type, maxItems }, at) => type === 'Text' && maxItems === null && values[at])
  return at < 0 ? null : [...values[at]![0]!].slice(0, TITLE_LENGTH).join('')
}

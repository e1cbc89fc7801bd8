import type { GroupKind, Property, PropertyType } from '#protocol/directory/model.ts'
import { plural, t } from '#ui/text.ts'

export const TYPE_NAMES: Record<PropertyType, () => string> = {
  Text: () => t`Text`,
  Bool: () => t`Yes or no`,
  Uint16: () => t`Whole number, 0 to 65,535`,
  Uint32: () => t`Whole number, 0 to 4 billion`,
  Uint64: () => t`Whole number from 0, 64 bits`,
  Int16: () => t`Whole number, ±32,767`,
  Int32: () => t`Whole number, ±2 billion`,
  Int64: () => t`Whole number with a sign, 64 bits`,
  Internal: () => t`Link to an entity`,
  Video: () => t`Video`,
  Channel: () => t`Channel`,
  Member: () => t`Member`,
  DataObject: () => t`Stored file`,
}

export const GROUP_NAMES: Record<GroupKind, () => string> = {
  ANY_MEMBER: () => t`Any member`,
  ANY_PUBLISHER: () => t`Any member with a channel`,
  ANY_CURATOR: () => t`Any curator`,
  LEAD: () => t`The content lead`,
  CURATOR: () => t`One curator`,
  MEMBER: () => t`One member`,
  PUBLISHER: () => t`The owner of one channel`,
}

export const groupName = (group: { id: string; kind: GroupKind; description: string }): string =>
  group.description || t`${GROUP_NAMES[group.kind]()} (group ${group.id})`

export const formatEntities = (count: number): string => plural(count, '# entity', '# entities')

/** `target` is the name of the class that it refers to. */
export const factsOf = ({ type, maxItems, maxLength }: Omit<Property, 'classId'>, target?: string | null): string[] => [
  target ? t`Link to “${target}”` : TYPE_NAMES[type](),
  ...(maxLength ? [plural(maxLength, 'Up to # character', 'Up to # characters')] : []),
  ...(maxItems ? [t`A list of up to ${maxItems}`] : []),
]

export const formatItem = (type: PropertyType, item: string): string =>
  type === 'Bool' ? (item === 'true' ? t`Yes` : t`No`) : item

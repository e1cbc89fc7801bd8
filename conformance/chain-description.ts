import { readFileSync } from 'node:fs'
import { Metadata, TypeRegistry, type Bytes, type Text } from '@polkadot/types'
import type { MetadataV14, PalletMetadataV14, StorageEntryMetadataV14 } from '@polkadot/types/interfaces'
import type { Hex } from '#protocol/bytes.ts'
import { palletList } from '#protocol/chain/runtime.ts'
import type { Constants } from '#server/chain/constants.ts'
import { buildMetadata } from '#server/chain/metadata.ts'
import { createSpec } from '#server/chain/spec.ts'
import { differ, TypeComparison } from './type-comparison.ts'

const decode = (metadata: Hex): MetadataV14 => new Metadata(new TypeRegistry(), metadata).asV14

/** Pairs each of our items with the live one of its name. */
function byName<T extends { name: Text }>(
  prefix: string,
  ours: Iterable<T>,
  live: Iterable<T>,
  compare: (where: string, ours: T, live: T) => string[],
): string[] {
  return [...ours].flatMap((item) => {
    const name = item.name.toString()
    const twin = [...live].find((other) => other.name.toString() === name)
    return twin ? compare(prefix + name, item, twin) : [`${prefix}${name} is not on the live chain`]
  })
}

function compareStorage(
  types: TypeComparison,
  where: string,
  ours: StorageEntryMetadataV14,
  live: StorageEntryMetadataV14,
): string[] {
  if (ours.type.type !== live.type.type) return differ(where, ours.type.type, live.type.type)
  const absent = [
    ...differ(`${where} modifier`, ours.modifier, live.modifier),
    ...differ(`${where} default`, ours.fallback, live.fallback),
  ]
  if (ours.type.isPlain) return [...absent, ...types.types(where, ours.type.asPlain, live.type.asPlain)]
  const [map, liveMap] = [ours.type.asMap, live.type.asMap]
  return [
    ...absent,
    ...differ(`${where} hashers`, map.hashers, liveMap.hashers),
    ...types.types(`${where} key`, map.key, liveMap.key),
    ...types.types(where, map.value, liveMap.value),
  ]
}

/** A runtime's version lists the runtime APIs that it serves, and ours serves fewer. */
const withoutApis = (version: Bytes): string =>
  JSON.stringify({
    ...(new TypeRegistry().createType('RuntimeVersion', version.toU8a(true)).toJSON() as object),
    apis: undefined,
  })

function comparePallet(
  types: TypeComparison,
  name: string,
  ours: PalletMetadataV14,
  live: PalletMetadataV14,
): string[] {
  const [storage, liveStorage] = [ours.storage.unwrapOr(null), live.storage.unwrapOr(null)]
  return [
    ...differ(`${name} index`, ours.index, live.index),
    ...(['calls', 'events', 'errors'] as const).flatMap((section) =>
      ours[section].isSome
        ? types.subset(`${name}.${section}`, ours[section].unwrap().type, live[section].unwrapOr(null)?.type)
        : [],
    ),
    ...(storage ? differ(`${name} storage prefix`, storage.prefix, liveStorage?.prefix) : []),
    ...byName(`${name}.storage.`, storage?.items ?? [], liveStorage?.items ?? [], (where, item, twin) =>
      compareStorage(types, where, item, twin),
    ),
    ...byName(`${name}.constants.`, ours.constants, live.constants, (where, { type, value }, twin) => [
      ...types.types(where, type, twin.type),
      ...(where === 'System.constants.Version'
        ? differ(where, withoutApis(value), withoutApis(twin.value))
        : differ(where, value, twin.value)),
    ]),
  ]
}

/** What our metadata says and the live one does not: names, indexes, encodings, storage layout and constants. */
export function compareMetadata(ourMetadata: Hex, liveMetadata: Hex): string[] {
  const [ours, live] = [decode(ourMetadata), decode(liveMetadata)]
  const types = new TypeComparison(ours.lookup, live.lookup)
  const [extensions, liveExtensions] = [ours.extrinsic.signedExtensions, live.extrinsic.signedExtensions]
  const misordered = differ(
    'Signed extensions',
    extensions.map(({ identifier }) => identifier),
    liveExtensions.map(({ identifier }) => identifier),
  )
  return [
    ...byName('', ours.pallets, live.pallets, (name, pallet, twin) => comparePallet(types, name, pallet, twin)),
    ...(misordered.length
      ? misordered
      : extensions.flatMap(({ identifier, type, additionalSigned }, i) => [
          ...types.types(identifier.toString(), type, liveExtensions[i]!.type),
          ...types.types(`${identifier.toString()} signed`, additionalSigned, liveExtensions[i]!.additionalSigned),
        ])),
  ]
}

/** The local chain shortens some periods; the description holds the live values. */
const liveConstants = (): Constants =>
  Object.fromEntries(
    palletList.map(([name, { constants }]) => [
      name,
      Object.fromEntries(Object.entries(constants).map(([key, { live }]) => [key, live])),
    ]),
  ) as Constants

export function checkChainDescription(path: string): string[] {
  const { result } = JSON.parse(readFileSync(path, 'utf8')) as { result: Hex }
  return compareMetadata(buildMetadata({ ...createSpec(), constants: liveConstants() }), result)
}

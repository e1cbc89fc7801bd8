import type { PortableRegistry } from '@polkadot/types'
import type { Si1Field, Si1LookupTypeId, Si1Variant } from '@polkadot/types/interfaces'

type Definition = ReturnType<PortableRegistry['getSiType']>['def']

/** These hold every pallet's calls and events, which are compared pallet by pallet. */
const OUTER_ENUMS = ['RuntimeCall', 'RuntimeEvent']

/** A wrapper around one unnamed value, such as a bounded vector, is encoded as that value. */
function unwrap(types: PortableRegistry, id: Si1LookupTypeId): Definition | null {
  const { def, path } = types.getSiType(id)
  if (OUTER_ENUMS.includes(String(path.at(-1)))) return null
  const [only, ...others] = def.isComposite ? def.asComposite.fields : []
  return only?.name.isNone && !others.length ? unwrap(types, only.type) : def
}

const isEmpty = (def: Definition): boolean =>
  (def.isTuple && !def.asTuple.length) || (def.isComposite && !def.asComposite.fields.length)

const kindOf = (def: Definition | null): string =>
  !def ? 'any call' : isEmpty(def) ? 'nothing' : def.isPrimitive ? def.asPrimitive.type : def.type

const namesOf = (fields: Si1Field[]): string => fields.map(({ name }) => name.unwrapOr('_').toString()).join(', ')

export const differ = (where: string, ours: unknown, live: unknown): string[] =>
  String(ours) === String(live) ? [] : [`${where}: ${String(ours)} here, but ${String(live)} on the live chain`]

/** Compares types of two metadata by how they are encoded and named. Each method returns what differs. */
export class TypeComparison {
  readonly #ours: PortableRegistry
  readonly #live: PortableRegistry
  readonly #seen = new Set<string>()

  constructor(ours: PortableRegistry, live: PortableRegistry) {
    this.#ours = ours
    this.#live = live
  }

  types(where: string, ourId: Si1LookupTypeId, liveId: Si1LookupTypeId): string[] {
    const pair = `${ourId.toNumber()} ${liveId.toNumber()}`
    if (this.#seen.has(pair)) return []
    this.#seen.add(pair)

    const [ours, live] = [unwrap(this.#ours, ourId), unwrap(this.#live, liveId)]
    if (!ours || !live || isEmpty(ours) || kindOf(ours) !== kindOf(live))
      return differ(where, kindOf(ours), kindOf(live))
    if (ours.isComposite) return this.#fields(where, ours.asComposite.fields, live.asComposite.fields)
    if (ours.isSequence) return this.types(`${where}[]`, ours.asSequence.type, live.asSequence.type)
    if (ours.isCompact) return this.types(where, ours.asCompact.type, live.asCompact.type)
    if (ours.isArray)
      return [
        ...differ(`${where} length`, ours.asArray.len, live.asArray.len),
        ...this.types(`${where}[]`, ours.asArray.type, live.asArray.type),
      ]
    if (ours.isTuple)
      return ours.asTuple.length === live.asTuple.length
        ? ours.asTuple.flatMap((item, i) => this.types(`${where}.${i}`, item, live.asTuple[i]!))
        : differ(`${where} length`, ours.asTuple.length, live.asTuple.length)
    if (ours.isVariant)
      // The live chain may send any of its variants, so we must know them all.
      return [
        ...differ(`${where} variants`, ours.asVariant.variants.length, live.asVariant.variants.length),
        ...this.#variants(where, ours.asVariant.variants, live.asVariant.variants),
      ]
    return []
  }

  /** For a pallet's calls, events or errors, of which we describe only those that we support. */
  subset(where: string, ourId: Si1LookupTypeId, liveId: Si1LookupTypeId | undefined): string[] {
    const live = liveId ? this.#live.getSiType(liveId).def.asVariant.variants : []
    return this.#variants(where, this.#ours.getSiType(ourId).def.asVariant.variants, live)
  }

  #variants(where: string, ours: Si1Variant[], live: Si1Variant[]): string[] {
    return ours.flatMap(({ name, index, fields }) => {
      const [place, twin] = [`${where}.${name.toString()}`, live.find((variant) => variant.name.eq(name))]
      if (!twin) return [`${place} is not on the live chain`]
      return [...differ(`${place} index`, index, twin.index), ...this.#fields(place, fields, twin.fields)]
    })
  }

  #fields(where: string, ours: Si1Field[], live: Si1Field[]): string[] {
    const misnamed = differ(where, `(${namesOf(ours)})`, `(${namesOf(live)})`)
    if (misnamed.length) return misnamed
    return ours.flatMap(({ name, type }, i) =>
      this.types(`${where}.${name.unwrapOr(i).toString()}`, type, live[i]!.type),
    )
  }
}

/** Writes our description of the runtime as the metadata that Substrate clients read. */
import { TypeRegistry as PolkadotRegistry } from '@polkadot/types'
import { stringPascalCase } from '@polkadot/util'
import { concatBytes, toHex, type Hex } from '#protocol/bytes.ts'
import { codecOf } from '#protocol/chain/codec.ts'
import { multiSignature } from '#protocol/chain/extrinsic.ts'
import type { Indexed, Pallet, StorageItem } from '#protocol/chain/pallet.ts'
import { phase } from '#protocol/chain/pallets/system.ts'
import type { PalletName } from '#protocol/chain/runtime.ts'
import { account, bytes, compact, hash, tuple, u8, u32, u128, unit, vec } from '#protocol/scale/types.ts'
import { defaultOf } from './runtime/storage.ts'
import type { Spec } from './spec.ts'
import { snakeCase, TypeRegistry } from './type-registry.ts'

export const METADATA_VERSION = 14

/** `meta`, then the format's version. */
const PREAMBLE = Uint8Array.of(0x6d, 0x65, 0x74, 0x61, METADATA_VERSION)

const CONSTANT_NAMES: Record<string, string> = { ss58Prefix: 'SS58Prefix', batchedCallsLimit: 'batched_calls_limit' }

const RUNTIME = 'joystream_node_runtime'

/** A pallet's calls, events or errors as an enum, or null if it has none. */
function itemEnum(types: TypeRegistry, path: string[], variants: object[]): { type: number } | null {
  return variants.length ? { type: types.add({ path, def: { Variant: { variants } } }) } : null
}

function storageEntry(types: TypeRegistry, name: string, item: StorageItem): object {
  const value = types.idOf(item.type)
  const key = item.keys.length === 1 ? item.keys[0]! : tuple(...item.keys)
  return {
    name: stringPascalCase(name),
    modifier: item.optional ? 'Optional' : 'Default',
    type: item.keys.length
      ? { Map: { hashers: item.keys.map(() => 'Blake2_128Concat'), key: types.idOf(key), value } }
      : { Plain: value },
    fallback: item.optional ? '0x00' : toHex(codecOf(item.type).enc(defaultOf(item))),
  }
}

function describePallet(types: TypeRegistry, name: PalletName, pallet: Pallet, values: Record<string, unknown>) {
  const path = (item: string): string[] => [`pallet_${snakeCase(name)}`, 'pallet', item]
  const variantsOf = (items: Record<string, Indexed>, spell: (name: string) => string, named: boolean): object[] =>
    Object.entries(items).map(([name, [index, fields]]) => ({
      name: spell(name),
      index,
      fields: types.fields(fields, { named }),
    }))
  const items = Object.entries(pallet.storage).map(([name, item]) => storageEntry(types, name, item))

  return {
    name: stringPascalCase(name),
    index: pallet.index,
    storage: items.length ? { prefix: pallet.storagePrefix, items } : null,
    calls: itemEnum(types, path('Call'), variantsOf(pallet.calls, snakeCase, true)),
    events: itemEnum(types, path('Event'), variantsOf(pallet.events, String, pallet.namesEventFields ?? false)),
    errors: itemEnum(
      types,
      path('Error'),
      Object.entries(pallet.errors).map(([name, index]) => ({ name, index })),
    ),
    constants: Object.entries(pallet.constants).map(([name, { type }]) => ({
      name: CONSTANT_NAMES[name] ?? stringPascalCase(name),
      type: types.idOf(type),
      value: toHex(codecOf(type).enc(values[name])),
    })),
  }
}

function describeExtrinsic(types: TypeRegistry): object {
  const mortal = Array.from({ length: 255 }, (_, i) => ({
    name: `Mortal${i + 1}`,
    index: i + 1,
    fields: [{ type: types.idOf(u8) }],
  }))
  const era = types.add({
    path: ['sp_runtime', 'generic', 'era', 'Era'],
    def: { Variant: { variants: [{ name: 'Immortal', index: 0 }, ...mortal] } },
  })
  const nothing = types.idOf(unit)
  // Each extension: what it adds to the transaction, and what it adds to the signed bytes alone.
  const signedExtensions = Object.entries({
    CheckNonZeroSender: [nothing, nothing],
    CheckSpecVersion: [nothing, types.idOf(u32)],
    CheckTxVersion: [nothing, types.idOf(u32)],
    CheckGenesis: [nothing, types.idOf(hash)],
    CheckMortality: [era, types.idOf(hash)],
    CheckNonce: [types.idOf(compact(u32)), nothing],
    CheckWeight: [nothing, nothing],
    ChargeTransactionPayment: [types.idOf(compact(u128)), nothing],
  }).map(([identifier, [type, additionalSigned]]) => ({ identifier, type, additionalSigned }))

  const params = Object.entries({
    Address: types.idOf(account),
    Call: types.callId,
    Signature: types.idOf(multiSignature),
    Extra: types.add({ def: { Tuple: signedExtensions.map(({ type }) => type) } }),
  }).map(([name, type]) => ({ name, type }))
  const def = { Composite: { fields: [{ type: types.idOf(bytes) }] } }
  return {
    version: 4,
    signedExtensions,
    type: types.add({ path: ['sp_runtime', 'generic', 'unchecked_extrinsic', 'UncheckedExtrinsic'], params, def }),
  }
}

export function buildMetadata({ palletList, constants }: Spec): Hex {
  const types = new TypeRegistry()
  const pallets = palletList.map(([name, pallet]) => describePallet(types, name, pallet, constants[name]))
  const outerEnum = (section: 'calls' | 'events'): object => ({
    Variant: {
      variants: pallets.flatMap(({ name, index, [section]: inner }) => (inner ? { name, index, fields: [inner] } : [])),
    },
  })
  types.add({ path: [RUNTIME, 'RuntimeCall'], def: outerEnum('calls') }, types.callId)

  const event = types.add({ path: [RUNTIME, 'RuntimeEvent'], def: outerEnum('events') })
  const fields = [...types.fields({ phase }), { name: 'event', type: event }, ...types.fields({ topics: vec(hash) })]
  const record = types.add({
    path: ['frame_system', 'EventRecord'],
    params: [{ name: 'E', type: event }],
    def: { Composite: { fields } },
  })
  const events = types.add({ def: { Sequence: { type: record } } })
  pallets[0]!.storage!.items.push({ name: 'Events', modifier: 'Default', type: { Plain: events }, fallback: '0x00' })

  const extrinsic = describeExtrinsic(types)
  const type = types.add({ path: [RUNTIME, 'Runtime'], def: { Composite: { fields: [] } } })
  const metadata = new PolkadotRegistry().createType('MetadataV14', {
    lookup: { types: types.types },
    pallets,
    extrinsic,
    type,
  })
  return toHex(concatBytes(PREAMBLE, metadata.toU8a()))
}

import type { Call } from '#protocol/chain/call.ts'
import { createCallCodec } from '#protocol/chain/codec.ts'
import type { Pallet } from '#protocol/chain/pallet.ts'
import { palletList, type PalletList } from '#protocol/chain/runtime.ts'
import type { Codec } from '#protocol/scale/codec.ts'
import { resolveConstants, type ConstantOverrides, type Constants } from './constants.ts'

/** The live network runs 2004. The runtime's development build, on which the traces were recorded, is 2002. */
export type SpecVersion = 2002 | 2004

/** The runtime that a local chain presents to its clients. */
export interface Spec {
  version: SpecVersion
  palletList: PalletList
  callCodec: Codec<Call>
  constants: Constants
}

/** A later runtime put `vestedSpendFromBudget` at this index of each working group, and moved the calls after it up. */
const VESTED_SPEND_INDEX = 16

function asIn2002(group: Pallet): Pallet {
  const calls = Object.entries(group.calls).map(
    ([name, [index, fields]]) => [name, [index > VESTED_SPEND_INDEX ? index - 1 : index, fields]] as const,
  )
  return { ...group, calls: Object.fromEntries(calls) }
}

export function createSpec(specVersion: SpecVersion = 2004, overrides: ConstantOverrides = {}): Spec {
  const list: PalletList = palletList.map(([name, pallet]) => [
    name,
    specVersion === 2002 && name.includes('WorkingGroup') ? asIn2002(pallet) : pallet,
  ])
  const constants = resolveConstants(overrides)
  constants.system.version = { ...constants.system.version, specVersion }
  return { version: specVersion, palletList: list, callCodec: createCallCodec(list), constants }
}

/** Our description of the parts of Joystream's runtime that Tributary uses, and the types that follow from it. */
import type { Value, Values } from '../scale/types.ts'
import type { Constant, Indexed, Pallet, StorageItem } from './pallet.ts'
import { balances } from './pallets/balances.ts'
import { content } from './pallets/content.ts'
import { forum } from './pallets/forum.ts'
import { joystreamUtility } from './pallets/joystream-utility.ts'
import { members } from './pallets/members.ts'
import { storage } from './pallets/storage.ts'
import { system } from './pallets/system.ts'
import { timestamp } from './pallets/timestamp.ts'
import { transactionPayment } from './pallets/transaction-payment.ts'
import { utility } from './pallets/utility.ts'
import { workingGroups } from './pallets/working-group.ts'

export const pallets = {
  system,
  utility,
  timestamp,
  balances,
  transactionPayment,
  members,
  forum,
  content,
  joystreamUtility,
  storage,
  ...workingGroups,
}

export type Pallets = typeof pallets
export type PalletName = keyof Pallets

export type PalletList = [PalletName, Pallet][]

export const palletList = Object.entries(pallets) as PalletList

type Section = 'calls' | 'events' | 'errors' | 'storage' | 'constants'

/** Every item is named `pallet.item`, as in `forum.createThread`. */
type NameIn<S extends Section> = { [P in PalletName]: `${P}.${keyof Pallets[P][S] & string}` }[PalletName]

type ItemIn<S extends Section, N> = N extends `${infer P extends PalletName}.${infer Item}`
  ? Pallets[P][S][Item & keyof Pallets[P][S]]
  : never

type FieldsOf<Item> = Item extends Indexed ? Values<Item[1]> : never

export type CallName = NameIn<'calls'>
export type EventName = NameIn<'events'>
export type ErrorName = NameIn<'errors'>
export type StorageName = NameIn<'storage'>
export type ConstantName = NameIn<'constants'>

export type CallArgs<N extends CallName> = FieldsOf<ItemIn<'calls', N>>
export type EventData<N extends EventName> = FieldsOf<ItemIn<'events', N>>
export type ConstantValue<N extends ConstantName> = ItemIn<'constants', N> extends Constant<infer T> ? T : never

export type KeysOf<Item> = Item extends StorageItem<infer Keys> ? Values<Keys> : never
export type StoredIn<Item> = Item extends StorageItem ? Value<Item['type']> : never
export type ReadFrom<Item> = StoredIn<Item> | (Item extends { optional: true } ? null : never)

export type StorageKeys<N extends StorageName> = KeysOf<ItemIn<'storage', N>>
export type StorageValue<N extends StorageName> = ReadFrom<ItemIn<'storage', N>>

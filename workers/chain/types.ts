import type { SignerPayloadJSON } from '@polkadot/types/types'
import type { Address } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'
import type { Call } from '#protocol/chain/call.ts'
import type { Receipt, Ticket } from '#protocol/chain/outcome.ts'
import type { ChainReader } from '#protocol/chain/reader.ts'
import type { ConstantName, ConstantValue } from '#protocol/chain/runtime.ts'

export type Sign = (payload: SignerPayloadJSON) => Promise<Hex>

/** Hears when the connection is lost, and when it is back. */
export type OnConnection = (isConnected: boolean) => void

/** All that the page can ask of the chain. This worker never sees a key. */
export interface Chain extends Pick<ChainReader, 'read' | 'find'> {
  constant: <N extends ConstantName>(name: N) => Promise<ConstantValue<N>>
  /** The node is asked about a call of the same size, so a draft does not leave the device to be priced. */
  fee: (call: Call, address: Address) => Promise<bigint>
  /** The Joystream spelling of an address, or null if the text is none. */
  parseAddress: (text: string) => Promise<Address | null>
  /** The id of the member who has exactly this handle. */
  memberByHandle: (handle: string) => Promise<bigint | null>
  sign: (call: Call, address: Address, sign: Sign) => Promise<Ticket>
  /** These two wait out a lost connection for as long as it takes, because giving up would invite a second try. */
  submit: (ticket: Ticket, onConnection: OnConnection) => Promise<void>
  outcome: (ticket: Ticket, sign: Sign, onConnection: OnConnection) => Promise<Receipt>
}

import type { SignerPayloadJSON } from '@polkadot/types/types'
import type { Address } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'
import type { Call } from '#protocol/chain/call.ts'
import type { ChainReader } from '#protocol/chain/reader.ts'
import type { ConstantName, ConstantValue } from '#protocol/chain/runtime.ts'
import type { ChainSender, Receipt } from '#protocol/chain/sender.ts'

export type Sign = (payload: SignerPayloadJSON) => Promise<Hex>

/** All that the page can ask of the chain. This worker never sees a key. */
export interface Chain extends Pick<ChainReader, 'read' | 'find'>, Pick<ChainSender, 'fee'> {
  constant: <N extends ConstantName>(name: N) => Promise<ConstantValue<N>>
  send: (call: Call, address: Address, sign: Sign, onSubmitted: () => void) => Promise<Receipt>
}

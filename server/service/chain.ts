import { ApiPromise, Keyring, WsProvider } from '@polkadot/api'
import type { KeyringPair } from '@polkadot/keyring/types'
import { SS58_PREFIX } from '#protocol/address.ts'
import { createChainReader, type ChainReader } from '#protocol/chain/reader.ts'
import { createChainSender, type ChainSender } from '#protocol/chain/sender.ts'
import { SetupError } from './errors.ts'
import { createQueues } from './queues.ts'

export type Chain = ChainReader & ChainSender

const RECONNECT_DELAY_MS = 500

export async function connectChain(url: string): Promise<Chain> {
  const provider = new WsProvider(url, RECONNECT_DELAY_MS)
  const api = new ApiPromise({ provider, noInitWarn: true })
  try {
    await api.isReadyOrError
  } catch (cause) {
    await provider.disconnect()
    throw new SetupError(`No chain answers at ${url}.`, { cause })
  }
  const reader = await createChainReader(api)
  return { ...reader, ...createChainSender(reader, createQueues()) }
}

/** The sr25519 key for a phrase, a hex seed or a derivation such as `//Alice`. Needs `cryptoWaitReady` first. */
export const keyFromUri = (secretUri: string): KeyringPair =>
  new Keyring({ type: 'sr25519', ss58Format: SS58_PREFIX }).addFromUri(secretUri)

import { blake2AsHex } from '@polkadot/util-crypto'
import { z } from 'zod'
import { SS58_PREFIX } from '#protocol/address.ts'
import { fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { JOY_DECIMALS } from '#protocol/joy.ts'
import { buildMetadata } from '../metadata.ts'
import type { ChainNode } from '../node.ts'
import { RpcError } from '../refusals.ts'
import type { State } from '../runtime/overlay.ts'
import { Runtime } from '../runtime/runtime.ts'
import type { Block, Header, PagedState } from '../store.ts'
import { address, blockHash, height, hex, key, keys, prefix, withParams, type Method } from './params.ts'
import { callRuntime, quoteFee } from './runtime-api.ts'
import { RPC_LIMITS, tooBig } from './session.ts'

const MAX_KEYS_PER_PAGE = 1000
const MAX_KEYS_AT_ONCE = 100_000

export const headerJson = (header: Header): object => ({
  ...header,
  number: `0x${header.number.toString(16)}`,
  digest: { logs: [] },
})

/** Each key with its value. A request can name one large value many times, so the size is checked on the way. */
export function readAll(state: State, keys: Hex[]): [Hex, Hex | null][] {
  let size = 0
  return keys.map((key) => {
    const value = state.get(key)
    size += 2 * (value?.length ?? 0)
    if (size > RPC_LIMITS.messageBytes) throw tooBig()
    return [key, value ? toHex(value) : null]
  })
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = []
  for (const item of items) if (taken.length >= count || !taken.push(item)) break
  return taken
}

export function createMethods(node: ChainNode): Record<string, Method> {
  const metadata = buildMetadata(node.spec)
  const findBlock = (hash?: Hex | null): Block | undefined => (hash ? node.store.block(hash) : node.head)

  function blockAt(hash?: Hex | null): Block {
    const block = findBlock(hash)
    if (!block) throw new RpcError(4003, `Client error: UnknownBlock: State already discarded for ${hash}`)
    return block
  }

  const stateAt = (hash?: Hex | null): PagedState =>
    !hash || hash === node.head.hash ? node.store.latest : node.store.at(blockAt(hash).header.number)
  const hashOf = (number?: number | null): Hex | null => node.store.hashAt(number ?? node.head.header.number) ?? null
  const nextIndex = withParams([address], ([account]) => node.nextNonce(account))
  const fromValue = (pick: (value: Uint8Array) => unknown): Method =>
    withParams([key, blockHash], ([key, at]) => {
      const value = stateAt(at).get(key)
      return value ? pick(value) : null
    })

  return {
    system_chain: () => 'Tributary local chain',
    system_chainType: () => 'Development',
    system_name: () => 'Tributary',
    system_version: () => '1',
    system_properties: () => ({ ss58Format: SS58_PREFIX, tokenDecimals: JOY_DECIMALS, tokenSymbol: 'JOY' }),
    system_health: () => ({ peers: 0, isSyncing: false, shouldHavePeers: false }),
    system_accountNextIndex: nextIndex,
    account_nextIndex: nextIndex,

    chain_getFinalizedHead: () => node.finalised.hash,
    chain_getBlockHash: withParams([z.union([height.nullish(), z.array(height).max(MAX_KEYS_PER_PAGE)])], ([number]) =>
      Array.isArray(number) ? number.map(hashOf) : hashOf(number),
    ),
    chain_getHeader: withParams([blockHash], ([hash]) => {
      const block = findBlock(hash)
      return block ? headerJson(block.header) : null
    }),
    chain_getBlock: withParams([blockHash], ([hash]) => {
      const block = findBlock(hash)
      return block
        ? { block: { header: headerJson(block.header), extrinsics: block.extrinsics }, justifications: null }
        : null
    }),

    state_getMetadata: withParams([blockHash], ([at]) => blockAt(at) && metadata),
    state_getRuntimeVersion: withParams([blockHash], ([at]) => blockAt(at) && node.spec.constants.system.version),
    state_getStorage: fromValue(toHex),
    state_getStorageAt: fromValue(toHex),
    state_getStorageHash: fromValue((value) => blake2AsHex(value)),
    state_getStorageSize: fromValue((value) => value.length),
    state_queryStorageAt: withParams([keys, blockHash], ([keys, at]) => [
      { block: blockAt(at).hash, changes: readAll(stateAt(at), keys) },
    ]),
    state_getKeysPaged: withParams(
      [prefix.nullish(), z.int().min(0).max(MAX_KEYS_PER_PAGE), prefix.nullish(), blockHash],
      ([prefix, count, after, at]) => take(stateAt(at).keys(prefix ?? '0x', after ?? undefined), count),
    ),
    state_getKeys: withParams([prefix, blockHash], ([prefix, at]) => {
      const found = take(stateAt(at).keys(prefix), MAX_KEYS_AT_ONCE + 1)
      if (found.length > MAX_KEYS_AT_ONCE)
        throw new RpcError(4002, `More than ${MAX_KEYS_AT_ONCE} keys; use state_getKeysPaged`)
      return found
    }),
    state_call: withParams([z.string().max(100), hex, blockHash], ([name, input, at]) =>
      callRuntime(
        new Runtime(stateAt(at), node.spec.constants, blockAt(at).header.number),
        { ...node.spec, metadata },
        name,
        input,
      ),
    ),

    author_submitExtrinsic: withParams([hex], ([bytes]) => node.submit(bytes)),
    author_pendingExtrinsics: () =>
      node.pool.all.filter(({ isReady }) => isReady).map(({ transaction }) => transaction.bytes),

    payment_queryInfo: withParams([hex], ([extrinsic]) => {
      const { weight, partialFee } = quoteFee(extrinsic, node.spec)
      return { weight: Number(weight), class: 'normal', partialFee: String(partialFee) }
    }),
    payment_queryFeeDetails: withParams([hex], ([extrinsic]) => {
      const { inclusionFee } = quoteFee(extrinsic, node.spec)
      const parts = Object.entries(inclusionFee ?? {}) as [string, bigint][]
      return {
        inclusionFee: inclusionFee && Object.fromEntries(parts.map(([part, fee]) => [part, `0x${fee.toString(16)}`])),
      }
    }),
  }
}

/** The same two as Chopsticks has, so that one recording replays on this chain and on the real runtime. */
export function createDevMethods(node: ChainNode): Record<string, Method> {
  const newBlocks = z
    .object({ count: z.int().min(1).max(10_000).default(1), unsafeBlockHeight: height.optional() })
    .prefault({})
  return {
    dev_setStorage: withParams([z.array(z.tuple([key, hex.nullable()]))], ([pairs]) => {
      node.setStorage(new Map(pairs.map(([key, value]) => [key, value && fromHex(value)])))
      return node.head.hash
    }),
    dev_sendAsRoot: withParams([hex], ([code]) => node.seal(undefined, node.spec.callCodec.dec(fromHex(code))).hash),
    dev_newBlock: withParams([newBlocks], ([{ count, unsafeBlockHeight }]) => {
      const first = unsafeBlockHeight ?? node.head.header.number + 1
      if (first <= node.head.header.number)
        throw new RpcError(-32602, 'Invalid params', `The chain is already at block ${node.head.header.number}`)
      for (let made = 0; made < count; made++) node.seal(first + made)
      return node.head.hash
    }),
  }
}

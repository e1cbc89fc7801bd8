import type { ApiPromise } from '@polkadot/api'
import type { EventRecord } from '@polkadot/types/interfaces'
import type { Codec } from '@polkadot/types/types'
import { fromHex, type Hex } from '../bytes.ts'
import { splitName, type ChainEvent } from './call.ts'
import { ChainUnreachableError } from './errors.ts'
import { toChainEvent, toPlain } from './plain.ts'
import type { ConstantName, ConstantValue, StorageKeys, StorageName, StorageValue } from './runtime.ts'

export interface BlockRef {
  number: number
  hash: Hex
}

export interface BlockEvent extends ChainEvent {
  /** The event's position in its block. */
  index: number
  /** The position of the extrinsic that caused it, if one did. */
  extrinsic: number | null
}

export interface ChainReader {
  api: ApiPromise
  /** A raw JSON-RPC call that outlasts a short loss of the connection. */
  rpc: <T>(method: string, ...params: unknown[]) => Promise<T>
  read: <N extends StorageName>(name: N, ...keys: StorageKeys<N>) => Promise<StorageValue<N>>
  /** Like `read`, but null for any absent entry, also where the chain would give a default. */
  find: <N extends StorageName>(name: N, ...keys: StorageKeys<N>) => Promise<StorageValue<N> | null>
  constant: <N extends ConstantName>(name: N) => ConstantValue<N>
  finalised: () => Promise<BlockRef>
  /** Every finalised block after the given height, in order, as it comes. */
  follow: (after: number, signal?: AbortSignal) => AsyncGenerator<BlockRef>
  /** Decoded with the metadata in force at that block. Naming one block `like` many that share its runtime saves calls. */
  eventsAt: (hash: Hex, like?: Hex) => Promise<BlockEvent[]>
  timeAt: (hash: Hex, like?: Hex) => Promise<Date>
  extrinsicsAt: (hash: Hex) => Promise<Hex[]>
  close: () => Promise<void>
}

const RECONNECT_LIMIT_MS = 60_000
/** A subscription can miss a block around a reconnection, so followers also ask at this interval. */
const POLL_MS = 3_000

/** `patienceMs` is how long a call waits for a lost connection to come back. */
export async function createChainReader(api: ApiPromise, patienceMs = RECONNECT_LIMIT_MS): Promise<ChainReader> {
  const waiting = new Set<() => void>()
  let announced = 0
  let closed = false
  await api.rpc.chain.subscribeFinalizedHeads(({ number }) => {
    announced = number.toNumber()
    for (const wake of waiting) wake()
  })

  const nextAnnouncement = (signal?: AbortSignal): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(wake, POLL_MS)
      function wake(): void {
        clearTimeout(timer)
        waiting.delete(wake)
        signal?.removeEventListener('abort', wake)
        resolve()
      }
      waiting.add(wake)
      signal?.addEventListener('abort', wake)
    })

  async function rpc<T>(method: string, ...params: unknown[]): Promise<T> {
    const deadline = Date.now() + patienceMs
    for (;;) {
      try {
        return (await api.rpc(method, ...params)) as T
      } catch (cause) {
        if (typeof (cause as { code?: unknown }).code === 'number') throw cause
        if (Date.now() > deadline || closed) throw new ChainUnreachableError('The chain does not answer', { cause })
        await new Promise((resolve) => setTimeout(resolve, 250))
      }
    }
  }

  /** `api.query` may answer from a subscription that is a block behind, so this reads by plain RPC. */
  async function stored(
    name: string,
    keys: unknown[],
    useFallback: boolean,
    at?: Hex,
    like = at,
  ): Promise<Codec | null> {
    const [pallet, item] = splitName(name)
    const { query, registry } = like ? await api.at(like) : api
    const entry = query[pallet]![item]!
    const { type, modifier, fallback } = entry.creator.meta
    const raw = await rpc<Hex | null>('state_getStorage', entry.key(...keys), ...(at ? [at] : []))
    if (raw === null && (modifier.isOptional || !useFallback)) return null
    const lookupType = registry.createLookupType(type.isPlain ? type.asPlain : type.asMap.value)
    return registry.createType(lookupType, raw === null ? fallback.toU8a(true) : fromHex(raw))
  }

  const reading =
    (useFallback: boolean) =>
    async <N extends StorageName>(name: N, ...keys: StorageKeys<N>): Promise<StorageValue<N>> => {
      const value = await stored(name, keys, useFallback)
      return (value && toPlain(value)) as StorageValue<N>
    }

  async function finalised(): Promise<BlockRef> {
    const hash = await rpc<Hex>('chain_getFinalizedHead')
    return { hash, number: Number((await rpc<{ number: Hex }>('chain_getHeader', hash)).number) }
  }

  /** A development chain can skip heights. The block after such a gap is found by walking back from the head. */
  async function firstAfter(height: number, head: BlockRef): Promise<BlockRef> {
    const hash = height + 1 === head.number ? head.hash : await rpc<Hex | null>('chain_getBlockHash', height + 1)
    if (hash) return { number: height + 1, hash }
    for (let block = head; ;) {
      const { parentHash } = await rpc<{ parentHash: Hex }>('chain_getHeader', block.hash)
      const number = Number((await rpc<{ number: Hex }>('chain_getHeader', parentHash)).number)
      if (number <= height) return block
      block = { number, hash: parentHash }
    }
  }

  async function* follow(after: number, signal?: AbortSignal): AsyncGenerator<BlockRef> {
    let height = after
    while (!signal?.aborted) {
      const seen = announced
      const head = await finalised()
      while (height < head.number && !signal?.aborted) {
        const block = await firstAfter(height, head)
        height = block.number
        yield block
      }
      if (announced === seen && !signal?.aborted) await nextAnnouncement(signal)
    }
  }

  async function eventsAt(hash: Hex, like?: Hex): Promise<BlockEvent[]> {
    const records = (await stored('system.events', [], true, hash, like)) as unknown as EventRecord[]
    return [...records].flatMap(({ event, phase }, index) => {
      const known = toChainEvent(event)
      return known
        ? { ...known, index, extrinsic: phase.isApplyExtrinsic ? phase.asApplyExtrinsic.toNumber() : null }
        : []
    })
  }

  return {
    api,
    rpc,
    read: reading(true),
    find: reading(false),
    constant(name) {
      const [pallet, item] = splitName(name)
      return toPlain(api.consts[pallet]![item]!) as never
    },
    finalised,
    follow,
    eventsAt,
    timeAt: async (hash, like) => new Date(Number(await stored('timestamp.now', [], true, hash, like))),
    extrinsicsAt: async (hash) =>
      (await rpc<{ block: { extrinsics: Hex[] } }>('chain_getBlock', hash)).block.extrinsics,
    close() {
      closed = true
      for (const wake of waiting) wake()
      return api.disconnect()
    },
  }
}

import { blake2AsHex } from '@polkadot/util-crypto'
import { byteLength, concatBytes, fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { codecOf, encodeEvents } from '#protocol/chain/codec.ts'
import { encodeExtrinsic } from '#protocol/chain/extrinsic.ts'
import { bytes, compact, hash, struct, u32, vec } from '#protocol/scale/types.ts'
import { BLOCK_LIMITS, dispatchInfo } from './fees.ts'
import { withdraw } from './pallets/balances.ts'
import { dispatch } from './runtime/dispatch.ts'
import { ROOT, type Runtime } from './runtime/runtime.ts'
import { EVENTS_KEY } from './runtime/storage.ts'
import type { Block } from './store.ts'
import type { Transaction } from './transaction.ts'

const headerCodec = codecOf(
  struct('Header', {
    parentHash: hash,
    number: compact(u32),
    stateRoot: hash,
    extrinsicsRoot: hash,
    digest: vec(bytes),
  }),
)

const NO_HASH = toHex(new Uint8Array(32))

/** Fills one block. Its state changes gather in the runtime's overlay, and nothing is stored until the caller does. */
export class BlockBuilder {
  readonly #rt: Runtime
  readonly #parent: Block | undefined
  readonly #extrinsics: Hex[] = []
  #bytes = 0
  #weight = 0n

  constructor(rt: Runtime, parent?: Block) {
    this.#rt = rt
    this.#parent = parent
    rt.db.system.number().set(rt.blockNumber)
    rt.db.system.parentHash().set(parent?.hash ?? NO_HASH)
  }

  /** Blocks can be milliseconds apart, and the clock can go back, but each block is later than its parent. */
  stampTime(): void {
    const rt = this.#rt
    const stamp = call('timestamp.set', { now: BigInt(Math.max(Date.now(), Number(rt.db.timestamp.now().get()) + 1)) })
    rt.phase = { ApplyExtrinsic: this.#extrinsics.push(toHex(encodeExtrinsic({ signed: null, call: stamp }))) - 1 }
    dispatch(rt, ROOT, stamp)
    rt.emit('system.ExtrinsicSuccess', { dispatchInfo: dispatchInfo(0n, 'Mandatory') })
  }

  hasRoomFor({ bytes, weight }: Transaction): boolean {
    return this.#bytes + byteLength(bytes) <= BLOCK_LIMITS.bytes && this.#weight + weight <= BLOCK_LIMITS.weight
  }

  /** The nonce and the fee are taken whatever happens; a failed call changes nothing else. */
  apply({ bytes, signer, nonce, call, weight, fee, tip }: Transaction): void {
    const rt = this.#rt
    rt.phase = { ApplyExtrinsic: this.#extrinsics.length }
    rt.db.system.account(signer).patch({ nonce: nonce + 1 })
    withdraw(rt, signer, fee)
    const failure = rt.attempt(() => dispatch(rt, signer, call))
    rt.emit('transactionPayment.TransactionFeePaid', { who: signer, actualFee: fee, tip })
    if (failure) rt.emit('system.ExtrinsicFailed', { dispatchError: failure.error, dispatchInfo: dispatchInfo(weight) })
    else rt.emit('system.ExtrinsicSuccess', { dispatchInfo: dispatchInfo(weight) })
    this.#extrinsics.push(bytes)
    this.#bytes += byteLength(bytes)
    this.#weight += weight
  }

  /** There is no trie, so no proofs. The state root chains each block's changes onto its parent's root. */
  finish(): Block {
    const { state, events, blockNumber } = this.#rt
    state.set(EVENTS_KEY, encodeEvents(events))
    const changes = [...state.changes].flatMap(([key, value]) => [fromHex(key), value ?? new Uint8Array()])
    const header = {
      parentHash: this.#parent?.hash ?? NO_HASH,
      number: blockNumber,
      stateRoot: blake2AsHex(concatBytes(fromHex(this.#parent?.header.stateRoot ?? NO_HASH), Buffer.concat(changes))),
      extrinsicsRoot: blake2AsHex(Buffer.concat(this.#extrinsics.map(fromHex))),
    }
    return { hash: blake2AsHex(headerCodec.enc({ ...header, digest: [] })), header, extrinsics: this.#extrinsics }
  }
}

import { EventEmitter } from 'node:events'
import type { Address } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'
import type { Call } from '#protocol/chain/call.ts'
import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import type { Logger } from '#server/service/log.ts'
import { BlockBuilder } from './block-builder.ts'
import { buildGenesis, refillBudgets, type Genesis } from './genesis.ts'
import { runPayroll } from './pallets/working-group/payroll.ts'
import { Pool, type Waiting } from './pool.ts'
import { dispatch } from './runtime/dispatch.ts'
import type { Changes } from './runtime/overlay.ts'
import { ROOT, Runtime } from './runtime/runtime.ts'
import type { Spec } from './spec.ts'
import type { Block, ChainStore } from './store.ts'
import { refusalOf, verifyTransaction } from './transaction.ts'

export const RHYTHMS = {
  /** A block for each transaction, and time passes in empty blocks. */
  default: { sealsAtOnce: true, ticks: true, finalityLag: 0 },
  /** Blocks only when asked for, so that a run can be repeated exactly. */
  instant: { sealsAtOnce: true, ticks: false, finalityLag: 0 },
  live: { sealsAtOnce: false, ticks: true, finalityLag: 2 },
}

export type Rhythm = keyof typeof RHYTHMS

export interface NodeOptions {
  spec: Spec
  /** Used only if the store is empty. */
  genesis: Genesis
  rhythm: Rhythm
  log: Logger
}

interface NodeEvents {
  head: [Block]
  finalised: [Block]
  storage: [Changes]
}

/** The only author of its chain: there is no consensus and no fork. */
export class ChainNode extends EventEmitter<NodeEvents> {
  readonly store: ChainStore
  readonly spec: Spec
  readonly pool = new Pool()
  head: Block
  finalised: Block
  readonly #genesis: Genesis
  #rhythm = RHYTHMS.instant
  readonly #log: Logger
  /** Blocks that are not final yet, oldest first, with the transactions to tell when they are. */
  readonly #unfinalised: { block: Block; included: Waiting[] }[] = []
  #ticker: NodeJS.Timeout | undefined
  #sealing: NodeJS.Immediate | undefined

  constructor(store: ChainStore, { spec, genesis, rhythm, log }: NodeOptions) {
    super()
    this.setMaxListeners(0)
    this.store = store
    this.spec = spec
    this.#log = log
    if (!store.meta('head')) this.#writeGenesis(genesis)
    this.#genesis = store.meta('genesis')!
    this.head = store.block(store.meta('head')!)!
    this.finalised = store.block(store.meta('finalised')!)!
    this.setRhythm(rhythm)
  }

  setRhythm(rhythm: Rhythm): void {
    this.#rhythm = RHYTHMS[rhythm]
    clearInterval(this.#ticker)
    if (this.#rhythm.ticks) this.#ticker = setInterval(() => this.#trySeal(), BLOCK_MS)
  }

  /** A throwaway view of the state as the next block will find it. */
  peek(blockNumber = this.head.header.number + 1): Runtime {
    return new Runtime(this.store.latest, this.spec.constants, blockNumber)
  }

  /** Throws an `RpcError` if the transaction is refused; otherwise returns its hash. */
  submit(bytes: Hex, report: Waiting['report'] = () => {}): Hex {
    const rt = this.peek()
    const transaction = verifyTransaction(bytes, this.spec, rt, (height) => this.store.hashAt(height))
    const refusal = refusalOf(rt, transaction)
    if (refusal) throw refusal
    this.pool.add(transaction, rt.db.system.account(transaction.signer).get().nonce, report)
    this.#sealSoon()
    return transaction.hash
  }

  nextNonce(address: Address): number {
    return this.pool.nextNonce(address, this.peek().db.system.account(address).get().nonce)
  }

  /** Makes a block of the transactions that are ready. Subscribers hear of it only once it is on disk. */
  seal(number = this.head.header.number + 1, asRoot?: Call): Block {
    const rt = this.peek(number)
    const builder = new BlockBuilder(rt, this.head)
    refillBudgets(rt, this.#genesis)
    for (const group of GROUPS) runPayroll(rt, group)
    if (asRoot) dispatch(rt, ROOT, asRoot)
    builder.stampTime()
    const included = this.#fill(builder, rt)
    const block = builder.finish()

    const finalHeight = Math.max(number - this.#rhythm.finalityLag, this.finalised.header.number)
    const finalised = finalHeight === number ? block : this.store.block(this.store.hashUpTo(finalHeight))!
    try {
      this.store.append(block, rt.state.changes, { finalised: finalised.hash })
    } catch (error) {
      for (const { report } of included) report('dropped')
      throw error
    }

    this.head = block
    this.#unfinalised.push({ block, included })
    this.emit('storage', rt.state.changes)
    this.emit('head', block)
    for (const { report } of included) report({ inBlock: block.hash })
    this.#finalise(finalised)
    this.pool.review(number, (signer) => rt.db.system.account(signer).get().nonce)
    this.#sealSoon()
    return block
  }

  setStorage(changes: Changes): void {
    this.store.amend(changes, this.head.header.number)
    this.emit('storage', changes)
  }

  close(): Promise<void> {
    clearInterval(this.#ticker)
    clearImmediate(this.#sealing)
    return this.store.close()
  }

  #writeGenesis(genesis: Genesis): void {
    const rt = this.peek(0)
    const builder = new BlockBuilder(rt)
    // The time makes each new network's genesis hash its own, so no signature is valid on two.
    rt.db.timestamp.now().set(BigInt(Date.now()))
    buildGenesis(rt, genesis)
    const block = builder.finish()
    this.store.append(block, rt.state.changes, { finalised: block.hash, genesis, specVersion: this.spec.version })
  }

  #fill(builder: BlockBuilder, rt: Runtime): Waiting[] {
    const included: Waiting[] = []
    for (const { transaction } of this.pool.all) {
      // Each arrival gives its account a turn, and the turn goes to the nonce that is due.
      const due = this.pool.find(transaction.signer, rt.db.system.account(transaction.signer).get().nonce)
      if (!due) continue
      if (!builder.hasRoomFor(due.transaction)) break
      const isApplied = !refusalOf(rt, due.transaction) && this.#applies(builder, rt, due)
      this.pool.remove(due, isApplied ? undefined : 'invalid')
      if (isApplied) included.push(due)
    }
    return included
  }

  /** A fault in a pallet costs that one transaction, not the chain. */
  #applies(builder: BlockBuilder, rt: Runtime, { transaction }: Waiting): boolean {
    try {
      return !rt.attempt(() => builder.apply(transaction))
    } catch (error) {
      this.#log.error({ err: error, call: transaction.call.name }, 'A call crashed and was left out')
      return false
    }
  }

  #finalise(block: Block): void {
    if (block.hash === this.finalised.hash) return
    this.finalised = block
    this.emit('finalised', block)
    while (this.#unfinalised[0] && this.#unfinalised[0].block.header.number <= block.header.number) {
      const done = this.#unfinalised.shift()!
      for (const { report } of done.included) report({ finalized: done.block.hash })
    }
  }

  /** Transactions that arrive in the same turn of the event loop share a block. */
  #sealSoon(): void {
    if (!this.#rhythm.sealsAtOnce || !this.pool.hasReady || this.#sealing) return
    this.#sealing = setImmediate(() => {
      this.#sealing = undefined
      this.#trySeal()
    })
  }

  #trySeal(): void {
    try {
      this.seal()
    } catch (error) {
      this.#log.error({ err: error }, 'A block could not be stored')
    }
  }
}

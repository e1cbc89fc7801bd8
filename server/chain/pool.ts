import type { Address } from '#protocol/address.ts'
import { byteLength, type Hex } from '#protocol/bytes.ts'
import { refusal } from './refusals.ts'
import type { Transaction } from './transaction.ts'

export type Status =
  'ready' | 'future' | 'invalid' | 'dropped' | { usurped: Hex } | { inBlock: Hex } | { finalized: Hex }

export interface Waiting {
  transaction: Transaction
  report: (status: Status) => void
  /** False while an earlier nonce of the same account is missing. */
  isReady: boolean
  arrivedAt: number
}

export const POOL_LIMITS = {
  transactions: 8192,
  bytes: 20 * 1024 * 1024,
  future: 512,
  futurePerAccount: 64,
  futureWaitMs: 10 * 60_000,
}

/** Transactions that wait for a block, in order of arrival. */
export class Pool {
  readonly #byAccount = new Map<Address, Map<number, Waiting>>()
  readonly #all = new Set<Waiting>()
  readonly #future = new Set<Waiting>()
  #bytes = 0

  get hasReady(): boolean {
    return this.#all.size > this.#future.size
  }

  get all(): Waiting[] {
    return [...this.#all]
  }

  find(signer: Address, nonce: number): Waiting | undefined {
    return this.#byAccount.get(signer)?.get(nonce)
  }

  /** The first nonce that neither the chain nor the pool has taken. */
  nextNonce(signer: Address, onChain: number): number {
    let nonce = onChain
    while (this.find(signer, nonce)) nonce++
    return nonce
  }

  /** A transaction replaces one with the same nonce only by offering a higher tip. */
  add(transaction: Transaction, nonceOnChain: number, report: Waiting['report']): void {
    const { signer, nonce } = transaction
    const rival = this.find(signer, nonce)
    if (rival?.transaction.hash === transaction.hash) throw refusal.alreadyImported()
    if (rival && rival.transaction.tip >= transaction.tip)
      throw refusal.lowPriority(rival.transaction.tip, transaction.tip)

    const isReady = nonce <= this.nextNonce(signer, nonceOnChain)
    if (!this.#hasRoom(transaction, isReady || rival !== undefined)) throw refusal.poolFull()
    if (rival) this.remove(rival, { usurped: transaction.hash })

    const waiting = { transaction, report, isReady, arrivedAt: Date.now() }
    this.#byAccount.set(signer, (this.#byAccount.get(signer) ?? new Map<number, Waiting>()).set(nonce, waiting))
    this.#all.add(waiting)
    this.#bytes += byteLength(transaction.bytes)
    if (!isReady) this.#future.add(waiting)
    report(isReady ? 'ready' : 'future')
    for (let later = nonce + 1, next; isReady && (next = this.find(signer, later)); later++) this.#setReady(next, true)
  }

  /** Without a status the transaction is going into a block. */
  remove(waiting: Waiting, status?: Status): void {
    const { signer, nonce, bytes } = waiting.transaction
    const ofAccount = this.#byAccount.get(signer)!
    ofAccount.delete(nonce)
    if (!ofAccount.size) this.#byAccount.delete(signer)
    this.#all.delete(waiting)
    this.#future.delete(waiting)
    this.#bytes -= byteLength(bytes)
    if (status) waiting.report(status)
  }

  /** After a block. An account that was closed starts again at nonce 0, so what was ready may be so no longer. */
  review(height: number, nonceOnChain: (signer: Address) => number): void {
    for (const [signer, ofAccount] of this.#byAccount) {
      const first = nonceOnChain(signer)
      for (const waiting of ofAccount.values()) {
        const { nonce, validUntil } = waiting.transaction
        const isOverdue = !waiting.isReady && Date.now() - waiting.arrivedAt > POOL_LIMITS.futureWaitMs
        if (nonce < first || validUntil <= height) this.remove(waiting, 'invalid')
        else if (isOverdue) this.remove(waiting, 'dropped')
      }
      const gap = this.nextNonce(signer, first)
      for (const waiting of ofAccount.values()) this.#setReady(waiting, waiting.transaction.nonce < gap)
    }
  }

  #hasRoom({ signer, bytes }: Transaction, skipFutureLimits: boolean): boolean {
    if (this.#all.size >= POOL_LIMITS.transactions || this.#bytes + byteLength(bytes) > POOL_LIMITS.bytes) return false
    if (skipFutureLimits) return true
    const ofAccount = [...this.#future].filter(({ transaction }) => transaction.signer === signer)
    return this.#future.size < POOL_LIMITS.future && ofAccount.length < POOL_LIMITS.futurePerAccount
  }

  #setReady(waiting: Waiting, isReady: boolean): void {
    if (waiting.isReady === isReady) return
    waiting.isReady = isReady
    if (isReady) this.#future.delete(waiting)
    else this.#future.add(waiting)
    waiting.report(isReady ? 'ready' : 'future')
  }
}

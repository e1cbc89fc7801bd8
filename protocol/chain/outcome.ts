/** What becomes of a signed transaction. Only the same bytes are ever sent again, and they cannot take effect twice. */
import { u32 } from 'scale-ts'
import { toPublicKey, type Address } from '../address.ts'
import { toHex, type Hex } from '../bytes.ts'
import { eventsNamed } from './call.ts'
import { CallFailedError, NotIncludedError, REPLACED } from './errors.ts'
import { errorName } from './plain.ts'
import type { BlockEvent, BlockRef, ChainReader } from './reader.ts'

/** All that is needed to find a transaction's outcome, also over another connection or after a reload. */
export interface Ticket {
  signed: Hex
  address: Address
  nonce: number
  /** The last final block when it was signed. */
  birth: number
}

export interface Receipt {
  block: BlockRef
  events: BlockEvent[]
}

/** How many blocks a transaction stays valid. Once they have passed, it certainly did not happen. */
export const LIFETIME = 256

const POOL_CHECK_MS = 2000
/** So many checks give the sender of an earlier, dropped transaction the time to put it back. */
const CHECKS_BEFORE_FILLING = 6
/** A transaction that is in neither the pool nor a block may be in the block under way, but not for longer than this. */
const CHECKS_BEFORE_RESENDING = 4

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** The first nonce that neither a block nor the node's pool has taken. */
export const nextNonce = (chain: ChainReader, address: Address): Promise<number> =>
  chain.rpc('system_accountNextIndex', address)

const nonceAt = async (chain: ChainReader, address: Address, { hash }: BlockRef): Promise<number> =>
  u32.dec(await chain.rpc<Hex>('state_call', 'AccountNonceApi_account_nonce', toHex(toPublicKey(address)), hash))

const ALREADY_IMPORTED = 1013

/**
 * A refusal is the last word only while the nonce is free: the account's next transaction then takes it, and rules
 * this one out. If the nonce is taken, it may be by this very transaction, and the blocks will tell.
 */
export async function submit(chain: ChainReader, { signed, address, nonce }: Ticket): Promise<void> {
  try {
    await chain.rpc('author_submitExtrinsic', signed)
  } catch (cause) {
    const { code, message } = cause as { code?: number; message: string }
    if (code === undefined) throw cause
    if (code !== ALREADY_IMPORTED && (await nextNonce(chain, address)) <= nonce)
      throw new NotIncludedError(message, { cause })
  }
}

async function searchBlocks(chain: ChainReader, ticket: Ticket, signal: AbortSignal): Promise<Receipt> {
  for await (const block of chain.follow(ticket.birth, signal)) {
    const position = (await chain.extrinsicsAt(block.hash)).indexOf(ticket.signed)
    if (position >= 0) {
      const events = (await chain.eventsAt(block.hash)).filter(({ extrinsic }) => extrinsic === position)
      const [failure] = eventsNamed(events, 'system.ExtrinsicFailed')
      if (failure) throw new CallFailedError(errorName(chain.api.registry, failure.dispatchError))
      return { block, events }
    }
    if ((await nonceAt(chain, ticket.address, block)) > ticket.nonce) throw new NotIncludedError(REPLACED)
    if (block.number >= ticket.birth + LIFETIME) break
  }
  throw new NotIncludedError('The transaction expired before any block took it')
}

/** A node forgets its pool when it restarts, and drops what has become invalid. Submitting again mends the one and reveals the other. */
async function keepInPool(
  chain: ChainReader,
  ticket: Ticket,
  fillGap: () => Promise<void>,
  signal: AbortSignal,
): Promise<never> {
  let missing: { since: number; checks: number } | undefined
  for (let checksBehindGap = 0; ;) {
    await pause(POOL_CHECK_MS)
    signal.throwIfAborted()
    const { number: height } = await chain.finalised()
    const next = await nextNonce(chain, ticket.address)
    missing = next > ticket.nonce ? undefined : { since: missing?.since ?? height, checks: (missing?.checks ?? 0) + 1 }
    if (missing && (height > missing.since || missing.checks >= CHECKS_BEFORE_RESENDING)) {
      missing = undefined
      await submit(chain, ticket)
    }
    checksBehindGap = next < ticket.nonce ? checksBehindGap + 1 : 0
    // That the filler failed says nothing about this transaction.
    if (checksBehindGap >= CHECKS_BEFORE_FILLING)
      await fillGap().catch(() => (checksBehindGap = -10 * CHECKS_BEFORE_FILLING))
  }
}

/** Resolves when the transaction is final. `CallFailedError` and `NotIncludedError` are verdicts; any other error leaves it open. */
export async function findOutcome(chain: ChainReader, ticket: Ticket, fillGap: () => Promise<void>): Promise<Receipt> {
  const done = new AbortController()
  try {
    return await Promise.race([
      searchBlocks(chain, ticket, done.signal),
      keepInPool(chain, ticket, fillGap, done.signal),
    ])
  } finally {
    done.abort()
  }
}

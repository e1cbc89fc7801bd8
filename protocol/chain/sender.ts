import type { SubmittableExtrinsic } from '@polkadot/api/types'
import type { IKeyringPair, Signer } from '@polkadot/types/types'
import type { Address } from '../address.ts'
import type { Hex } from '../bytes.ts'
import { batchedCalls, call, splitName, type Call } from './call.ts'
import { ChainUnreachableError, NotIncludedError } from './errors.ts'
import { findOutcome, LIFETIME, nextNonce, pause, submit, type Receipt, type Ticket } from './outcome.ts'
import type { Pallet } from './pallet.ts'
import type { ChainReader } from './reader.ts'
import { pallets } from './runtime.ts'

export type { Receipt }

/** Who signs: a service's own key, or an account whose key is kept elsewhere. */
export type Sender = IKeyringPair | { address: Address; signer: Signer }

/** Runs one task at a time for each account, so that no two transactions take the same nonce. */
export type AccountQueue = <T>(address: Address, task: () => Promise<T>) => Promise<T>

export interface ChainSender {
  encode: (call: Call) => Hex
  fee: (call: Call, address: Address) => Promise<bigint>
  /** Signs once, submits, and resolves when the transaction is final. Throws if the call failed. */
  send: (call: Call, sender: Sender, onSubmitted?: () => void) => Promise<Receipt>
  /** The three steps of `send`, for a caller that keeps the ticket. It must hold the account's turn for the first two. */
  sign: (call: Call, sender: Sender) => Promise<Ticket>
  submit: (ticket: Ticket) => Promise<void>
  outcome: (ticket: Ticket, sender: Sender) => Promise<Receipt>
}

const UPGRADE_LIMIT_MS = 10_000

export function createChainSender(chain: ChainReader, inTurn: AccountQueue): ChainSender {
  const { api } = chain
  /** Some nodes leave out of the next nonce the transactions of the block that they are making. */
  const awaited = new Set<Ticket>()

  async function freeNonce(address: Address): Promise<number> {
    const taken = [...awaited].filter((ticket) => ticket.address === address).map(({ nonce }) => nonce + 1)
    return Math.max(await nextNonce(chain, address), ...taken)
  }

  function toExtrinsic(call: Call): SubmittableExtrinsic<'promise'> {
    const [pallet, method] = splitName(call.name)
    const build = api.tx[pallet]?.[method]
    if (!build) throw new NotIncludedError(`This chain has no call ${call.name}`)
    const batch = batchedCalls(call)
    if (batch) return build(batch.map(toExtrinsic))
    const [, fields] = (pallets as Record<string, Pallet>)[pallet]!.calls[method]!
    return build(...Object.keys(fields).map((key) => Reflect.get(call.args as object, key) as unknown))
  }

  /** A signature covers the runtime's version, and after a reconnection the API hears of an upgrade a little late. */
  async function catchUpWithRuntime(): Promise<void> {
    const deadline = Date.now() + UPGRADE_LIMIT_MS
    while (
      !api.runtimeVersion.specVersion.eq(
        (await chain.rpc<{ specVersion: number }>('state_getRuntimeVersion')).specVersion,
      )
    ) {
      if (Date.now() > deadline) throw new ChainUnreachableError('The chain has a runtime that did not load')
      await pause(100)
    }
  }

  async function sign(call: Call, sender: Sender, givenNonce?: number): Promise<Ticket> {
    const { address } = sender
    const [birth, nonce] = await Promise.all([
      chain.finalised(),
      givenNonce ?? freeNonce(address),
      catchUpWithRuntime(),
    ])
    const era = api.registry.createType('ExtrinsicEra', { current: birth.number, period: LIFETIME })
    const options = { nonce, era, blockHash: birth.hash }
    const extrinsic = toExtrinsic(call)
    const signed =
      'signer' in sender
        ? await extrinsic.signAsync(address, { ...options, signer: sender.signer })
        : await extrinsic.signAsync(sender, options)
    return { signed: signed.toHex(), address, nonce, birth: birth.number }
  }

  /**
   * A transaction behind a lost one can neither run nor be given up, since the account's next one would revive it.
   * An empty remark under the lost nonce lets it through.
   */
  const fillGap = (ticket: Ticket, sender: Sender): Promise<void> =>
    inTurn(ticket.address, async () => {
      const lost = await nextNonce(chain, ticket.address)
      if (lost < ticket.nonce) await submit(chain, await sign(call('system.remark', { remark: '0x' }), sender, lost))
    })

  function outcome(ticket: Ticket, sender: Sender): Promise<Receipt> {
    awaited.add(ticket)
    return findOutcome(chain, ticket, () => fillGap(ticket, sender)).finally(() => awaited.delete(ticket))
  }

  return {
    encode: (call) => toExtrinsic(call).method.toHex(),
    fee: async (call, address) => (await toExtrinsic(call).paymentInfo(address)).partialFee.toBigInt(),
    sign: (call, sender) => sign(call, sender),
    submit: (ticket) => submit(chain, ticket),
    outcome,

    async send(call, sender, onSubmitted) {
      const { receipt } = await inTurn(sender.address, async () => {
        const ticket = await sign(call, sender)
        await submit(chain, ticket)
        return { receipt: outcome(ticket, sender) }
      })
      onSubmitted?.()
      return receipt
    },
  }
}

import type { SubmittableExtrinsic } from '@polkadot/api/types'
import type { IKeyringPair, Signer } from '@polkadot/types/types'
import type { Address } from '../address.ts'
import type { Hex } from '../bytes.ts'
import { batchedCalls, eventsNamed, splitName, type Call } from './call.ts'
import { CallFailedError, NotIncludedError } from './errors.ts'
import type { Pallet } from './pallet.ts'
import { errorName } from './plain.ts'
import type { BlockEvent, BlockRef, ChainReader } from './reader.ts'
import { pallets } from './runtime.ts'

/** Who signs: a service's own key, or an account whose key is kept elsewhere. */
export type Sender = IKeyringPair | { address: Address; signer: Signer }

export interface Receipt {
  block: BlockRef
  events: BlockEvent[]
}

/** Runs one task at a time for each account, so that no two transactions take the same nonce. */
export type AccountQueue = <T>(address: Address, task: () => Promise<T>) => Promise<T>

export interface ChainSender {
  fee: (call: Call, address: Address) => Promise<bigint>
  /** Signs once, submits, and resolves when the transaction is final. Throws if the call failed. */
  send: (call: Call, sender: Sender, onSubmitted?: () => void) => Promise<Receipt>
}

/** How many blocks a transaction stays valid. Once they have passed, it certainly did not happen. */
const LIFETIME = 256

export function createChainSender(chain: ChainReader, inTurn: AccountQueue): ChainSender {
  const { api } = chain

  function toExtrinsic(call: Call): SubmittableExtrinsic<'promise'> {
    const [pallet, method] = splitName(call.name)
    const build = api.tx[pallet]?.[method]
    if (!build) throw new NotIncludedError(`This chain has no call ${call.name}`)
    const batch = batchedCalls(call)
    if (batch) return build(batch.map(toExtrinsic))
    const [, fields] = (pallets as Record<string, Pallet>)[pallet]!.calls[method]!
    return build(...Object.keys(fields).map((key) => Reflect.get(call.args as object, key) as unknown))
  }

  async function sign(call: Call, sender: Sender, birth: BlockRef): Promise<Hex> {
    const options = {
      nonce: await chain.rpc<number>('system_accountNextIndex', sender.address),
      blockHash: birth.hash,
      era: api.registry.createType('ExtrinsicEra', { current: birth.number, period: LIFETIME }),
    }
    const extrinsic = toExtrinsic(call)
    const signed =
      'signer' in sender
        ? await extrinsic.signAsync(sender.address, { ...options, signer: sender.signer })
        : await extrinsic.signAsync(sender, options)
    return signed.toHex()
  }

  /**
   * After a dropped connection `rpc` sends the same bytes again, which cannot take effect twice. The node then
   * calls them known or outdated, and the blocks tell what became of them.
   */
  async function submit(signed: Hex): Promise<void> {
    try {
      await chain.rpc('author_submitExtrinsic', signed)
    } catch (cause) {
      const { code, message } = cause as { code?: number; message: string }
      const alreadySent = code === 1012 || code === 1013 || (code === 1010 && message.includes('outdated'))
      if (code === undefined) throw cause
      if (!alreadySent) throw new NotIncludedError(message, { cause })
    }
  }

  async function outcome(signed: Hex, birth: BlockRef): Promise<Receipt> {
    for await (const block of chain.follow(birth.number)) {
      const position = (await chain.extrinsicsAt(block.hash)).indexOf(signed)
      if (position >= 0) {
        const events = (await chain.eventsAt(block.hash)).filter(({ extrinsic }) => extrinsic === position)
        const [failure] = eventsNamed(events, 'system.ExtrinsicFailed')
        if (failure) throw new CallFailedError(errorName(api.registry, failure.dispatchError))
        return { block, events }
      }
      if (block.number >= birth.number + LIFETIME) break
    }
    throw new NotIncludedError('The transaction expired before any block took it')
  }

  return {
    fee: async (call, address) => (await toExtrinsic(call).paymentInfo(address)).partialFee.toBigInt(),

    async send(call, sender, onSubmitted) {
      const [signed, birth] = await inTurn(sender.address, async () => {
        const birth = await chain.finalised()
        const signed = await sign(call, sender, birth)
        await submit(signed)
        return [signed, birth] as const
      })
      onSubmitted?.()
      return outcome(signed, birth)
    },
  }
}

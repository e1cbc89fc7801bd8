import { ApiPromise, WsProvider } from '@polkadot/api'
import { expose, proxy } from 'comlink'
import { ChainUnreachableError } from '#protocol/chain/errors.ts'
import { createChainReader } from '#protocol/chain/reader.ts'
import { createChainSender } from '#protocol/chain/sender.ts'
import type { Chain } from './types.ts'

const RECONNECT_DELAY_MS = 1000

async function connect(url: string): Promise<Chain> {
  // Nothing is signed here, so the WebAssembly for that need not be set up.
  const api = new ApiPromise({ provider: new WsProvider(url, RECONNECT_DELAY_MS), noInitWarn: true, initWasm: false })
  await api.isReadyOrError.catch((cause: unknown) => {
    throw new ChainUnreachableError('The chain does not answer', { cause })
  })
  const reader = await createChainReader(api)
  // A Web Lock is shared by every tab, so no two of them take the same nonce.
  const sender = createChainSender(reader, async (address, task) =>
    navigator.locks.request(`tributary-nonce-${address}`, task),
  )
  let requests = 0

  return {
    read: reader.read,
    find: reader.find,
    fee: sender.fee,
    constant: (name) => Promise.resolve(reader.constant(name)),
    send(call, address, sign, onSubmitted) {
      const signer = {
        signPayload: async (payload: Parameters<typeof sign>[0]) => ({
          id: ++requests,
          signature: await sign(payload),
        }),
      }
      return sender.send(call, { address, signer }, onSubmitted)
    },
  }
}

expose(async (url: string) => proxy(await connect(url)))

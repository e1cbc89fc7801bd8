/** A bare JSON-RPC client that signs for itself, for sending what @polkadot/api would not. */
import { once } from 'node:events'
import type { KeyringPair } from '@polkadot/keyring/types'
import { WebSocket } from 'ws'
import type { Hex } from '#protocol/bytes.ts'
import { signerFor } from './sign.ts'

interface Message {
  id?: number
  result?: unknown
  error?: { code: number; message: string; data?: string }
  params?: { subscription: string; result: unknown }
}

export async function connectClient(url: string) {
  const socket = new WebSocket(url)
  const answers = new Map<number, (message: Message) => void>()
  const listeners = new Map<unknown, (result: unknown) => void>()
  let lastId = 0
  socket.on('error', () => {})
  socket.on('close', () => answers.forEach((answer) => answer({ error: { code: 0, message: 'Disconnected' } })))
  socket.on('message', (data: Buffer) => {
    const message = JSON.parse(data.toString()) as Message
    if (message.params) listeners.get(message.params.subscription)?.(message.params.result)
    else answers.get(message.id!)?.(message)
  })
  await once(socket, 'open')

  const request = <T>(method: string, params: unknown[], listener?: (result: never) => void): Promise<T> =>
    new Promise((resolve, reject) => {
      const id = ++lastId
      answers.set(id, ({ result, error }) => {
        answers.delete(id)
        if (listener) listeners.set(result, listener as (result: unknown) => void)
        if (error) reject(Object.assign(new Error(error.message), error))
        else resolve(result as T)
      })
      socket.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }), (error) => error && reject(error))
    })
  const rpc = <T>(method: string, ...params: unknown[]): Promise<T> => request(method, params)

  /** Submits, and resolves with every status that the node reported once it has reported a last one. */
  const watch = (bytes: Hex, statuses: unknown[] = []): Promise<unknown[]> =>
    new Promise((resolve, reject) => {
      request('author_submitAndWatchExtrinsic', [bytes], (status: unknown) => {
        statuses.push(status)
        if (/finalized|invalid|dropped|usurped/.test(JSON.stringify(status))) resolve(statuses)
      }).catch(reject)
    })

  const nextNonce = ({ address }: KeyringPair): Promise<number> => rpc('system_accountNextIndex', address)

  return {
    socket,
    rpc,
    sign: signerFor(await rpc<Hex>('chain_getBlockHash', 0)),
    watch,
    nextNonce,
    subscribe: (method: string, params: unknown[], listener: (result: never) => void): Promise<string> =>
      request(method, params, listener),
    height: async (hash?: Hex): Promise<number> => Number((await rpc<{ number: Hex }>('chain_getHeader', hash)).number),
    close: (): void => socket.terminate(),
  }
}

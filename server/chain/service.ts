import type { IncomingMessage, ServerResponse } from 'node:http'
import { isDeepStrictEqual } from 'node:util'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import { WebSocketServer, type WebSocket } from 'ws'
import { SetupError } from '#server/service/errors.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor, type Logger } from '#server/service/log.ts'
import type { ConstantOverrides } from './constants.ts'
import type { Genesis } from './genesis.ts'
import { ChainNode, type Rhythm } from './node.ts'
import { createDevMethods, createMethods } from './rpc/methods.ts'
import { RPC_LIMITS, Session, type Api } from './rpc/session.ts'
import { createSubscriptions } from './rpc/subscriptions.ts'
import { createSpec, type SpecVersion } from './spec.ts'
import { ChainStore } from './store.ts'

export interface ChainOptions {
  folder: string
  /** For a new chain. One that began otherwise is opened as it is, or refused with `requireGenesis`. */
  genesis: Genesis | (() => Genesis)
  requireGenesis?: boolean
  rhythm?: Rhythm
  /** A chain keeps the version that it began with. */
  specVersion?: SpecVersion
  constants?: ConstantOverrides
  /** Lets any client rewrite the state and skip ahead. */
  devRpc?: boolean
}

function createApi(node: ChainNode, devRpc: boolean): Omit<Api, 'log'> {
  const subscriptions = new Map(Object.entries(createSubscriptions(node)))
  const methods = new Map(Object.entries({ ...createMethods(node), ...(devRpc && createDevMethods(node)) }))
  const pairs = [...subscriptions].flatMap(([name, { unsubscribe }]) => [name, unsubscribe])
  methods.set('rpc_methods', () => ({ version: 1, methods: [...methods.keys(), ...pairs].sort() }))
  return { methods, subscriptions }
}

function serveSocket(api: Api, socket: WebSocket): void {
  // A client that does not read its answers is dropped before they fill the memory.
  const send = (text: string): void =>
    socket.bufferedAmount > RPC_LIMITS.unsentBytes ? socket.terminate() : socket.send(text)
  const session = new Session(api, send, { canPush: true })
  socket.on('message', (data: Buffer) => session.receive(data.toString()))
  socket.on('close', () => session.close())
  socket.on('error', (error) => api.log.debug({ err: error }, 'A client was dropped'))
}

async function servePost(api: Api, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'POST')
    return void response.writeHead(405, { allow: 'POST' }).end('Send JSON-RPC by POST or over a WebSocket.\n')
  if (!request.headers['content-type']?.startsWith('application/json'))
    return void response.writeHead(415).end('Send application/json.\n')
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > RPC_LIMITS.messageBytes)
      return void response
        .writeHead(413, { connection: 'close' })
        .end(`A request has at most ${RPC_LIMITS.messageBytes} bytes.\n`)
    chunks.push(chunk)
  }
  const send = (text: string): void => void response.writeHead(200, { 'content-type': 'application/json' }).end(text)
  new Session(api, send, { canPush: false }).receive(Buffer.concat(chunks).toString())
}

async function openNode(options: ChainOptions, log: Logger): Promise<ChainNode> {
  const { folder, rhythm = 'default' } = options
  const store = new ChainStore(folder)
  try {
    const kept = store.meta('genesis')
    const given = (): Genesis => (typeof options.genesis === 'function' ? options.genesis() : options.genesis)
    const version = store.meta('specVersion') ?? options.specVersion
    const began = `The chain in ${folder} began with`
    if (kept && options.requireGenesis && !isDeepStrictEqual(kept, given()))
      throw new SetupError(`${began} another genesis. For a new chain, choose another folder with --data.`)
    if (options.specVersion && options.specVersion !== version)
      throw new SetupError(`${began} spec ${version}, and its blocks cannot be read as ${options.specVersion}.`)
    return new ChainNode(store, { spec: createSpec(version, options.constants), genesis: kept ?? given(), rhythm, log })
  } catch (error) {
    await store.close()
    throw error
  }
}

export async function createChainService(options: ChainOptions): Promise<Service & Pick<ChainNode, 'setRhythm'>> {
  await cryptoWaitReady()
  const log = loggerFor('chain')
  const node = await openNode(options, log)
  const api = { ...createApi(node, options.devRpc ?? false), log }
  const sockets = new WebSocketServer({ noServer: true, maxPayload: RPC_LIMITS.messageBytes })

  return {
    setRhythm: (rhythm) => node.setRhythm(rhythm),
    handle: (request, response) => void servePost(api, request, response).catch(() => response.destroy()),
    upgrade(request, socket, head) {
      if (sockets.clients.size >= RPC_LIMITS.connections)
        socket.end('HTTP/1.1 429 Too Many Requests\r\nConnection: close\r\n\r\n')
      else sockets.handleUpgrade(request, socket, head, (client) => serveSocket(api, client))
    },
    close() {
      for (const client of sockets.clients) client.terminate()
      sockets.close()
      return node.close()
    },
  }
}

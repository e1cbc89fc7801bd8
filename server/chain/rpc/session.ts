import { z } from 'zod'
import type { Logger } from '#server/service/log.ts'
import { RpcError } from '../refusals.ts'
import type { Method, Subscription } from './params.ts'

export const RPC_LIMITS = {
  messageBytes: 15 * 1024 * 1024,
  batch: 1000,
  subscriptions: 1024,
  watchedKeys: 20_000,
  connections: 256,
  unsentBytes: 64 * 1024 * 1024,
}

export interface Api {
  methods: Map<string, Method>
  subscriptions: Map<string, Subscription>
  log: Logger
}

const requestId = z.union([z.string().max(256), z.number()]).nullish()

const request = z.object({
  id: requestId,
  method: z.string().max(100),
  params: z.array(z.unknown()).nullish(),
})

const idOf = (json: unknown): unknown => (json as { id?: unknown } | null)?.id

const failure = (id: unknown, { code, message, data }: RpcError): string =>
  JSON.stringify({ jsonrpc: '2.0', id: requestId.safeParse(id).data ?? null, error: { code, message, data } })

export const tooBig = (): RpcError =>
  new RpcError(-32008, 'Response is too big', `Exceeded max limit of ${RPC_LIMITS.messageBytes}`)

const tooMany = (what: string, limit: number): RpcError =>
  new RpcError(-32006, `Too many ${what} on the connection`, `Exceeded max limit of ${limit}`)

/** One client's side of JSON-RPC 2.0. Over HTTP, which cannot push, there are no subscriptions. */
export class Session {
  readonly #api: Api
  readonly #send: (text: string) => void
  readonly #canPush: boolean
  readonly #active = new Map<string, () => void>()
  /** A subscription's first notifications must not overtake the answer that carries its id. */
  #held: string[] | null = null
  #lastId = 0
  #watchedKeys = 0

  constructor(api: Api, send: (text: string) => void, { canPush }: { canPush: boolean }) {
    this.#api = api
    this.#send = send
    this.#canPush = canPush
  }

  receive(text: string): void {
    this.#held = []
    const answer = this.#answerText(text)
    const held = this.#held
    this.#held = null
    for (const message of [answer, ...held]) this.#send(message)
  }

  close(): void {
    for (const id of this.#active.keys()) this.#unsubscribe(id)
  }

  #answerText(text: string): string {
    let json: unknown
    try {
      json = JSON.parse(text)
    } catch {
      return failure(null, new RpcError(-32700, 'Parse error'))
    }
    if (!Array.isArray(json) || !json.length) return this.#answer(json)
    if (json.length > RPC_LIMITS.batch)
      return failure(null, new RpcError(-32010, `A batch holds at most ${RPC_LIMITS.batch} requests`))
    let size = 0
    const answers = json.map((each: unknown) => {
      const answer = size > RPC_LIMITS.messageBytes ? failure(idOf(each), tooBig()) : this.#answer(each)
      size += answer.length
      return answer
    })
    return `[${answers.join()}]`
  }

  #answer(json: unknown): string {
    const { data } = request.safeParse(json)
    if (!data) return failure(idOf(json), new RpcError(-32600, 'Invalid request'))
    try {
      return JSON.stringify({ jsonrpc: '2.0', id: data.id ?? null, result: this.#call(data.method, data.params ?? []) })
    } catch (error) {
      if (error instanceof RpcError) return failure(data.id, error)
      this.#api.log.error({ err: error, method: data.method }, 'An RPC method failed')
      return failure(data.id, new RpcError(-32603, 'Internal error'))
    }
  }

  #call(name: string, params: unknown[]): unknown {
    const { methods, subscriptions } = this.#api
    const method = methods.get(name)
    if (method) return method(params)
    const subscription = subscriptions.get(name)
    if (subscription && this.#canPush) return this.#subscribe(subscription, params)
    if ([...subscriptions.values()].some(({ unsubscribe }) => unsubscribe === name))
      return typeof params[0] === 'string' && this.#unsubscribe(params[0])
    throw new RpcError(-32601, 'Method not found')
  }

  #subscribe({ notification, start }: Subscription, params: unknown[]): string {
    const keyCount = Array.isArray(params[0]) ? params[0].length : 0
    if (this.#active.size >= RPC_LIMITS.subscriptions) throw tooMany('subscriptions', RPC_LIMITS.subscriptions)
    if (this.#watchedKeys + keyCount > RPC_LIMITS.watchedKeys) throw tooMany('watched keys', RPC_LIMITS.watchedKeys)
    const id = String(++this.#lastId)
    let isStopped = false
    const stop = start(params, (result, options) => {
      if (isStopped) return
      const message = JSON.stringify({ jsonrpc: '2.0', method: notification, params: { subscription: id, result } })
      if (this.#held) this.#held.push(message)
      else this.#send(message)
      if (options?.isLast) this.#unsubscribe(id)
    })
    this.#watchedKeys += keyCount
    this.#active.set(id, () => {
      this.#watchedKeys -= keyCount
      isStopped = true
      stop()
    })
    return id
  }

  #unsubscribe(id: string): boolean {
    this.#active.get(id)?.()
    return this.#active.delete(id)
  }
}

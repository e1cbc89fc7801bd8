/** Reads an object from the storage nodes that should hold it, whichever of them are slow, down or wrong. */
import type { IncomingHttpHeaders } from 'node:http'
import { request, type Dispatcher } from 'undici'
import { nodeUrl } from '#protocol/nodes.ts'
import { HttpError } from './errors.ts'
import { WrongFileError } from './files.ts'
import type { NodeClient } from './node-client.ts'
import { SourceRanking } from './source-ranking.ts'

export interface Wanted {
  objectId: bigint
  size: number
  endpoints: string[]
}

interface Answer {
  endpoint: string
  headers: IncomingHttpHeaders
  body: Dispatcher.ResponseData['body']
}

/** When a node has not begun to answer after this long, the next is asked as well. */
const HEAD_START_MS = 250
/** How often one read goes back to a node that broke off after some progress. */
const RESUMPTIONS = 3

export class NoSourceError extends HttpError {
  constructor(cause?: unknown) {
    super(502, 'No storage node could supply this object', { cause })
  }
}

export class Sources {
  readonly #client: NodeClient
  readonly #timeouts: { headersTimeout: number; bodyTimeout: number }
  readonly #ranking = new SourceRanking((endpoint) => this.#probe(endpoint))

  /** `patienceMs` is how long a node may be silent, before its answer or within it. */
  constructor(client: NodeClient, patienceMs: number) {
    this.#client = client
    this.#timeouts = { headersTimeout: patienceMs, bodyTimeout: patienceMs }
  }

  /** The bytes from `start` up to `end`, unchecked. Where one node breaks off, another goes on. */
  async *read(
    wanted: Wanted,
    start: number,
    end: number,
    onAnswer?: (answer: Omit<Answer, 'body'>) => void,
  ): AsyncGenerator<Uint8Array> {
    let candidates = this.#ranking.order(wanted.endpoints)
    for (let at = start, resumptions = 0; ;) {
      const [answer, from] = [await this.#firstAnswer(candidates, wanted, at, end), at]
      try {
        onAnswer?.(answer)
        for await (const chunk of answer.body as AsyncIterable<Buffer>) {
          const due = chunk.subarray(0, end - at)
          at += due.length
          if (due.length) yield due
          if (due.length < chunk.length) break
        }
      } catch {
        // Whatever the cause, the offset tells what is left to do.
      } finally {
        answer.body.destroy()
      }
      if (at === end) return
      this.#ranking.failed(answer.endpoint)
      candidates = candidates.filter((endpoint) => endpoint !== answer.endpoint)
      if (at > from && resumptions++ < RESUMPTIONS) candidates.push(answer.endpoint)
    }
  }

  /** Gives the whole object to `receive`, and again from other nodes for as long as that finds it to be the wrong file. */
  async deliver(wanted: Wanted, receive: (bytes: AsyncIterable<Uint8Array>) => Promise<void>): Promise<void> {
    const plans = [wanted.endpoints]
    let failure: unknown
    for (const endpoints of plans) {
      const used = new Set<string>()
      try {
        return await receive(this.read({ ...wanted, endpoints }, 0, wanted.size, ({ endpoint }) => used.add(endpoint)))
      } catch (error) {
        failure = error
        if (error instanceof NoSourceError) continue
        if (!(error instanceof WrongFileError)) throw error
      }
      // Of a file that came from several nodes, nobody knows which part was wrong. So each node is then tried alone.
      if (used.size > 1) plans.push(...endpoints.map((endpoint) => [endpoint]))
      else {
        for (const endpoint of used) this.#ranking.failed(endpoint)
        plans.push(endpoints.filter((endpoint) => !used.has(endpoint)))
      }
    }
    throw new NoSourceError(failure)
  }

  #firstAnswer(endpoints: string[], wanted: Wanted, start: number, end: number): Promise<Answer> {
    const [untried, asking] = [[...endpoints], new Set<AbortController>()]
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined
      const askNext = (cause?: unknown): void => {
        clearTimeout(timer)
        const endpoint = untried.shift()
        if (!endpoint) return asking.size ? undefined : reject(new NoSourceError(cause))
        const controller = new AbortController()
        asking.add(controller)
        timer = setTimeout(askNext, HEAD_START_MS)
        this.#ask(endpoint, wanted, start, end, controller.signal).then(
          (answer) => {
            clearTimeout(timer)
            untried.length = 0
            for (const rival of asking) if (rival !== controller) rival.abort()
            resolve(answer)
          },
          (error: unknown) => (asking.delete(controller), askNext(error)),
        )
      }
      askNext()
    })
  }

  async #ask(endpoint: string, wanted: Wanted, start: number, end: number, signal: AbortSignal): Promise<Answer> {
    const range = `${start}-${end - 1}`
    const began = performance.now()
    const { statusCode, headers, body } = await this.#get(endpoint, `files/${wanted.objectId}`, {
      signal,
      headers: end - start < wanted.size ? { range: `bytes=${range}` } : {},
    })
      .catch((error: unknown) => {
        if (!signal.aborted) this.#ranking.failed(endpoint)
        throw error
      })
      .finally(() => this.#ranking.took(endpoint, performance.now() - began))

    const isRange = statusCode === 206 && headers['content-range'] === `bytes ${range}/${wanted.size}`
    const isWhole = statusCode === 200 && !start && Number(headers['content-length'] ?? wanted.size) === wanted.size
    if (isRange || isWhole) return { endpoint, headers, body }
    void body.dump().catch(() => {})
    // A node that lacks one object may well have the next.
    if (statusCode !== 404) this.#ranking.failed(endpoint)
    throw new Error(`${endpoint} answered ${statusCode}, and not with the bytes asked for`)
  }

  async #probe(endpoint: string): Promise<void> {
    const { statusCode, body } = await this.#get(endpoint, 'version')
    await body.dump()
    if (statusCode !== 200) throw new Error(`${endpoint} answered ${statusCode}`)
  }

  async #get(endpoint: string, route: string, options = {}): Promise<Dispatcher.ResponseData> {
    const url = nodeUrl(endpoint, route)
    if (!url) throw new Error('An endpoint is no web address')
    const response = await request(url, { ...options, ...this.#timeouts, dispatcher: this.#client.dispatcher })
    // A body that is dropped unread reports an error, which would otherwise end the process.
    response.body.on('error', () => {})
    return response
  }
}

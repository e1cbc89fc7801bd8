import { once } from 'node:events'
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from 'node:http'
import { isIP, type AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode, errorMessage, SetupError } from './errors.ts'

/** A service handles requests; it does not listen. So it can run alone, or share one origin with others. */
export interface Service {
  handle: RequestListener
  upgrade?: (request: IncomingMessage, socket: Duplex, head: Buffer) => void
  close: () => Promise<void>
}

export interface Listener {
  /** Such as `http://localhost:3000`. */
  origin: string
  /** Serves paths under the prefix, which the service does not see. The longest prefix wins. */
  mount: (prefix: string, service: Service) => void
  /** Takes no more connections, and gives the requests under way this long to finish. */
  drain: (limitMs: number) => Promise<void>
  close: () => Promise<void>
}

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d+){3}|\[?::1\]?)$/.test(host)

/** A connection is dropped when it has been silent this long. An upload may take any time while it makes progress. */
const IDLE_LIMIT_MS = 120_000

async function bind(server: Server, host: string, port: number): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    const reason = { EADDRINUSE: 'is already in use', EACCES: 'needs more rights than this user has' }[
      errorCode(cause) ?? ''
    ]
    const message = reason
      ? `Port ${port} ${reason}. Choose another with --port.`
      : `Cannot listen on ${host}: ${errorMessage(cause)}`
    throw new SetupError(message, { cause })
  }
}

/** With `localNamesOnly`, a request must name a loopback host, so that no proxy or rebound domain exposes the server. */
export async function listen(host: string, port: number, { localNamesOnly = false } = {}): Promise<Listener> {
  const mounts: { prefix: string; service: Service }[] = []
  const underWay = new Set<ServerResponse>()
  let isDraining = false
  const isAllowed = ({ headers }: IncomingMessage): boolean =>
    !localNamesOnly || isLoopback((headers.host ?? '').replace(/:\d+$/, ''))

  function route(request: IncomingMessage): Service | undefined {
    const url = request.url ?? '/'
    const mount = mounts.find(({ prefix }) => url.startsWith(prefix) && /^($|[/?])/.test(url.slice(prefix.length)))
    if (mount) request.url = url.slice(mount.prefix.length).replace(/^(?!\/)/, '/')
    return mount?.service
  }

  const create = (): Server =>
    createServer({ requestTimeout: 0 }, (request, response) => {
      if (!isAllowed(request)) return void response.writeHead(421).end('This network answers only at localhost.\n')
      underWay.add(response.once('close', () => underWay.delete(response)))
      if (isDraining) response.setHeader('connection', 'close')
      const service = route(request)
      if (service) service.handle(request, response)
      else response.writeHead(503, { 'retry-after': '2', refresh: '2' }).end('Tributary is starting.\n')
    })
      .setTimeout(IDLE_LIMIT_MS)
      .on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
        const upgrade = isAllowed(request) && route(request)?.upgrade
        if (upgrade) upgrade(request, socket, head)
        else socket.destroy()
      })

  const first = create()
  await bind(first, host === 'localhost' ? '127.0.0.1' : host, port)
  const bound = (first.address() as AddressInfo).port
  const servers = [first]
  // Browsers may try `localhost` over IPv6 first, where it must not be somebody else's server.
  if (host === 'localhost') {
    const second = create()
    try {
      await bind(second, '::1', bound)
      servers.push(second)
    } catch (error) {
      if (errorCode((error as Error).cause) === 'EADDRINUSE') throw (first.close(), error)
    }
  }

  return {
    origin: `http://${isIP(host) === 6 ? `[${host}]` : host}:${bound}`,
    mount(prefix, service) {
      mounts.push({ prefix, service })
      mounts.sort((a, b) => b.prefix.length - a.prefix.length)
    },
    async drain(limitMs) {
      isDraining = true
      for (const server of servers) server.close()
      for (const response of underWay) if (!response.headersSent) response.setHeader('connection', 'close')
      for (const deadline = Date.now() + limitMs; underWay.size && Date.now() < deadline;) await sleep(20)
    },
    close() {
      for (const server of servers) server.close().closeAllConnections()
      return Promise.resolve()
    },
  }
}

/** Browsers refuse the ports of some other protocols, such as 6000. So does `fetch`, which is how to tell. */
export async function ensureBrowsable(origin: string): Promise<void> {
  const failure = await fetch(origin, { method: 'HEAD' }).then(
    () => null,
    (error: Error) => error.cause,
  )
  if (errorMessage(failure) === 'bad port')
    throw new SetupError(`Browsers refuse to open port ${new URL(origin).port}. Choose another with --port.`)
}

/** A client that costs as little as Node allows, so that a benchmark measures the server. */
import { connect } from 'node:net'

const BUFFER = Buffer.allocUnsafe(1024 ** 2)

export interface Load {
  connections: number
  seconds: number
  /** The path and any header lines of the next request. */
  next: () => [path: string, ...headers: string[]]
}

/** One request at a time on each kept connection. Bodies are counted in a shared buffer, and never copied. */
export async function applyLoad(origin: string, load: Load): Promise<{ megabytes: number; requests: number }> {
  const { hostname: host, port } = new URL(origin)
  const began = performance.now()
  let [bytes, requests] = [0, 0]

  const run = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let due = 0
      function ask(): void {
        if (performance.now() - began > load.seconds * 1000) return (socket.destroy(), resolve())
        const [path, ...headers] = load.next()
        socket.write([`GET ${path} HTTP/1.1`, `host: ${host}`, ...headers, '', ''].join('\r\n'))
      }
      function callback(length: number): boolean {
        let body = length
        if (!due) {
          const head = BUFFER.toString('latin1', 0, BUFFER.indexOf('\r\n\r\n') + 4)
          if (!/^HTTP\/1.1 20[06]/.test(head)) socket.destroy(new Error(`${origin} answered ${head.split('\r')[0]}`))
          due = Number(/content-length: (\d+)/i.exec(head)?.[1])
          body -= head.length
        }
        bytes += body
        due -= body
        if (due === 0) {
          requests++
          ask()
        }
        return true
      }
      const socket = connect({ host, port: Number(port), noDelay: true, onread: { buffer: BUFFER, callback } }, ask)
      socket.on('error', reject).on('end', () => reject(new Error(`${origin} closed a connection`)))
    })

  await Promise.all(Array.from({ length: load.connections }, run))
  const seconds = (performance.now() - began) / 1000
  return { megabytes: bytes / 1e6 / seconds, requests: requests / seconds }
}

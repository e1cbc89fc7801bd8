/**
 * One subscription on a socket of its own. Orion speaks graphql-ws's protocol, and the query node the older one of
 * subscriptions-transport-ws. For this little they differ in three words, so both are offered and the server chooses.
 */
const PROTOCOLS: Record<string, { start: string; data: string }> = {
  'graphql-transport-ws': { start: 'subscribe', data: 'next' },
  'graphql-ws': { start: 'start', data: 'data' },
}

/** A connection can die without a word, so one that has been silent this long is given up. */
const SILENCE_MS = 30_000

interface Message<Data> {
  type: string
  payload?: { data?: Data | null }
}

/** Resolves at the first answer that is awaited. Rejects if the server refuses, falls silent or hangs up. */
export function subscribeUntil<Data>(api: string, query: string, isAwaited: (data: Data) => boolean): Promise<void> {
  const socket = new WebSocket(api.replace(/^http/, 'ws'), Object.keys(PROTOCOLS))
  const send = (message: object): void => socket.send(JSON.stringify(message))
  let silence: ReturnType<typeof setTimeout>

  return new Promise<void>((resolve, reject) => {
    const fail = (): void => reject(new Error(`The subscription at ${api} has ended`))
    silence = setTimeout(fail, SILENCE_MS)
    socket.onclose = socket.onerror = fail
    socket.onopen = () => send({ type: 'connection_init', payload: {} })
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const { type, payload } = JSON.parse(data) as Message<Data>
      const words = PROTOCOLS[socket.protocol]
      if (type === 'connection_ack' && words) send({ id: '1', type: words.start, payload: { query } })
      else if (type === 'ping') send({ type: 'pong' })
      else if (type === words?.data && payload?.data) {
        clearTimeout(silence)
        silence = setTimeout(fail, SILENCE_MS)
        if (isAwaited(payload.data)) resolve()
      } else if (type !== 'ka' && type !== 'pong') fail()
    }
  }).finally(() => {
    clearTimeout(silence)
    socket.onmessage = null
    socket.close()
  })
}

import { once } from 'node:events'
import { WebSocket, WebSocketServer } from 'ws'

/** Stands between a client and a chain of the test's own, and lets the test spoil the connection. */
export async function startRelay(chainUrl: string) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  const relay = {
    url: '',
    isDown: false,
    /** Every request so far. */
    requests: [],
    /** Sees each request. What it returns is the answer, and the chain then never gets the request. */
    intercept: (_request): object | void => {},
    /** May change each message from the chain. */
    rewrite: (message: string) => message,
    /** Closes the sockets, and refuses new ones until `isDown` is false again. */
    cut() {
      relay.isDown = true
      for (const client of server.clients) client.terminate()
    },
    /** Leaves the present sockets open, but lets nothing through them. */
    freeze() {
      for (const client of server.clients) client.pause()
    },
    close() {
      relay.cut()
      server.close()
    },
  }

  server.on('connection', (client) => {
    if (relay.isDown) return client.terminate()
    const chain = new WebSocket(chainUrl)
    const opened = once(chain, 'open').catch(() => client.terminate())
    client.on('message', async (data) => {
      const request = JSON.parse(String(data))
      relay.requests.push(request)
      const answer = relay.intercept(request)
      if (answer) return client.send(JSON.stringify({ jsonrpc: '2.0', id: request.id, ...answer }))
      await opened
      chain.send(String(data))
    })
    chain.on('message', (data) => client.send(relay.rewrite(String(data))))
    chain.on('error', () => client.terminate())
    client.on('close', () => opened.then(() => chain.close()))
  })
  await once(server, 'listening')
  relay.url = `ws://127.0.0.1:${server.address().port}`
  return relay
}

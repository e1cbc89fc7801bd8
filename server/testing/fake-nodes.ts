import { serve } from './services.ts'

/** One server for many endpoints. The first part of a path names a node, which answers health checks as its name says. */
export async function startFakeNodes() {
  const requests: string[] = []
  const broken = new Set(['down'])
  const origin = await serve({
    handle({ url = '' }, response) {
      const name = url.split('/')[1]
      requests.push(url)
      if (name === 'parked') return response.end('<h1>This domain is for sale</h1>')
      response.writeHead(broken.has(name) ? 503 : 200)
      response.end(JSON.stringify({ version: `${name}\0 1.0`, padding: name === 'endless' ? 'x'.repeat(1e5) : '' }))
    },
    close: async () => {},
  })
  return { origin, requests, broken }
}

/** Distributors that misbehave on request, and a way to make a page believe that they deliver a video. */
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { Page } from '@playwright/test'

/** A `stuck` node sends the first part of a file and its index at the end, and then nothing. */
type Mode = 'healthy' | 'disabled' | 'silent' | 'stuck'

const [STUCK_FROM, STUCK_TO] = [0.4, 0.9]

export async function startNode(file: Buffer, mode: Mode) {
  const server = createServer(({ method, headers }, response) => {
    node.requests.push(method)
    if (node.mode === 'silent') return
    response.setHeader('access-control-allow-origin', '*')
    if (node.mode === 'disabled') return void response.writeHead(421).end()

    const [, from = '0', to] = /(\d+)-(\d*)/.exec(headers.range ?? '') ?? []
    const [start, end] = [Number(from), Math.min(Number(to || Infinity) + 1, file.length)]
    response.writeHead(headers.range ? 206 : 200, {
      'accept-ranges': 'bytes',
      'content-length': end - start,
      'content-range': `bytes ${start}-${end - 1}/${file.length}`,
    })
    const isStuck = node.mode === 'stuck' && method === 'GET' && start < file.length * STUCK_TO
    if (isStuck) response.write(file.subarray(start, Math.min(end, file.length * STUCK_FROM)))
    else response.end(file.subarray(start, end))
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const node = {
    mode,
    url: `http://127.0.0.1:${server.address().port}/api/v1/assets/1`,
    requests: [],
    stop() {
      node.mode = 'disabled'
      server.closeAllConnections()
    },
  }
  return node
}

/** Changes the real answers to one operation on their way to the page. */
export async function alterAnswers(page: Page, operation: string, alter: (data) => unknown) {
  await page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON()?.operationName !== operation) return route.fallback()
    const json = await (await route.fetch()).json()
    await alter(json.data)
    await route.fulfill({ json })
  })
}

/** Silence, as a WAV file. */
export function soundFile(seconds: number) {
  const RATE = 8000
  const file = Buffer.alloc(44 + RATE * seconds, 128)
  file.write('RIFF....WAVEfmt ')
  file.write('data', 36)
  const fields = { 4: file.length - 8, 16: 16, 20: 0x1_0001, 24: RATE, 28: RATE, 32: 0x8_0001, 40: file.length - 44 }
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset))
  return file
}

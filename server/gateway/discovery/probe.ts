import { z } from 'zod'
import { bytesToText, concatBytes } from '#protocol/bytes.ts'
import { HEALTH_ROUTES, type NodeKind, type NodeStatus } from '#protocol/network/health.ts'
import { nodeUrl } from '#protocol/nodes.ts'
import { PrivateAddressError, type NodeClient } from '#server/service/node-client.ts'

export type Finding = { status: 'UP'; latencyMs: number; version: string } | { status: Exclude<NodeStatus, 'UP'> }

const PATIENCE_MS = 5000
const MAX_ANSWER_BYTES = 64 * 1024

/** A lapsed domain answers every request with a web page, so only a node's own kind of answer counts. */
const answer = z.object({ version: z.string().transform((text) => text.replace(/[^ -~]/g, '').slice(0, 40)) })

async function readBriefly(body: AsyncIterable<Uint8Array>): Promise<string> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of body) {
    if ((length += chunk.length) > MAX_ANSWER_BYTES) throw new Error('The answer is too long')
    chunks.push(chunk)
  }
  return bytesToText(concatBytes(...chunks))
}

export async function probe(nodes: NodeClient, kind: NodeKind, endpoint: string): Promise<Finding> {
  const url = nodeUrl(endpoint, HEALTH_ROUTES[kind])
  if (!url) return { status: 'DOWN' }
  const start = performance.now()
  try {
    const response = await nodes.fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) })
    const text = await readBriefly(response.body!)
    if (!response.ok) return { status: 'DOWN' }
    return { status: 'UP', latencyMs: Math.round(performance.now() - start), ...answer.parse(JSON.parse(text)) }
  } catch (error) {
    return { status: error instanceof PrivateAddressError ? 'REFUSED' : 'DOWN' }
  }
}

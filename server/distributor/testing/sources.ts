/** A gateway and storage nodes that answer as a test tells them. */
import { randomBytes } from 'node:crypto'
import { json } from 'node:stream/consumers'
import { contentHash } from '#protocol/content-hash.ts'
import { serve } from '#server/testing/services.ts'

const files = new Map()

const start = (handle) => serve({ handle, close: async () => {} })

/** `stopAt` holds back the rest of any answer that begins before that offset, until `release` or `drop`. */
export async function startSource({ stopAt = Infinity, isSilent = false, isWrong = false, delayMs = 0 } = {}) {
  const held = []
  const source = {
    /** The range of each request for a file. */
    ranges: [],
    release() {
      stopAt = Infinity
      for (const { response, rest } of held.splice(0)) response.end(rest)
    },
    /** Breaks off, and answers no more. */
    drop() {
      source.isDown = true
      for (const { response } of held.splice(0)) response.destroy()
    },
    isDown: false,
    url: await start(async ({ url, headers }, response) => {
      const file = files.get(url.split('/files/')[1])
      if (file) source.ranges.push(headers.range ?? 'all')
      if (isSilent) return
      if (delayMs) await new Promise((resolve) => setTimeout(resolve, delayMs))
      if (source.isDown || !file) return void response.writeHead(source.isDown ? 500 : 200).end()

      const bytes = isWrong ? Buffer.alloc(file.bytes.length) : file.bytes
      const [first, last] = headers.range?.match(/\d+/g).map(Number) ?? [0, bytes.length - 1]
      response.writeHead(headers.range ? 206 : 200, {
        'content-type': 'text/html',
        'content-length': last - first + 1,
        'content-range': `bytes ${first}-${last}/${bytes.length}`,
      })
      if (first >= stopAt || last < stopAt) return void response.end(bytes.subarray(first, last + 1))
      response.write(bytes.subarray(first, stopAt))
      held.push({ response, rest: bytes.subarray(stopAt, last + 1) })
    }),
  }
  return source
}

export async function addFile(size: number, sources: { url: string }[]) {
  const [id, bytes] = [String(files.size), Buffer.concat([Buffer.from('GIF89a'), randomBytes(size - 6)])]
  const file = { id, bytes, sources, isHidden: false, isAccepted: true, workerId: 0, hash: '' }
  files.set(id, file)
  file.hash = await contentHash(bytes)
  return file
}

const indexed = ({ id, bytes, hash, isAccepted, sources, workerId }) => ({
  id,
  size: String(bytes.length),
  ipfsHash: hash,
  isAccepted,
  storageBag: {
    storageBuckets: sources.map(({ url }) => ({ storageBucket: { operatorMetadata: { nodeEndpoint: url } } })),
    distributionBuckets: [
      { distributionBucket: { id: '0:0', distributing: true, operators: [{ workerId, status: 'ACTIVE' }] } },
    ],
  },
})

export async function startIndex() {
  const index = {
    isDown: false,
    url: await start(async (request, response) => {
      const { ids = [] } = (await json(request)).variables
      if (index.isDown) return void response.writeHead(502).end()
      const objects = ids.flatMap((id) => files.get(id) ?? []).filter(({ isHidden }) => !isHidden)
      response.end(JSON.stringify({ data: { squidStatus: { height: 1 }, objects: objects.map(indexed) } }))
    }),
  }
  return index
}

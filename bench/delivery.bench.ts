/**
 * A storage node and a distributor, each in a process of its own, on a real chain and gateway, all on loopback.
 * - Throughput: nginx serves the very files of the distributor's cache. The two take turns under the same client, and
 *   the median of three rounds counts. Ranges are 8 MiB at random places of a 200 MB file, on 8 connections.
 *   Thumbnails are 40 files of 30 kB, on 32 connections.
 * - A miss: from the request to the first byte of the body, for files of 2 MB that the distributor has never heard of.
 *   So it includes asking the gateway. The median of 20, after 10 that warm the code up.
 * - Memory: the peak of resident memory, sampled five times a second, while a file is uploaded, accepted, and fetched
 *   through a cold cache. The peak for 200 MB is taken from that for 2 GB.
 */
import { randomBytes, randomInt } from 'node:crypto'
import { once } from 'node:events'
import { get, request, type IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { finished, pipeline } from 'node:stream/promises'
import { createContentHasher } from '#protocol/content-hash.ts'
import { waitUntil } from '#server/service/graphql.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { startBuckets } from '#server/testing/nodes.ts'
import { closeStarted } from '#server/testing/started.ts'
import { median, timed, type Figure } from './figure.ts'
import { applyLoad, type Load } from './load.ts'
import { watchMemory } from './memory.ts'
import { startNginx } from './nginx.ts'

type Network = Awaited<ReturnType<typeof startBuckets>>

interface Stored {
  hash: string
  url: string
}

const [MB, RANGE_BYTES, ROUNDS, ROUND_SECONDS] = [1e6, 8 * 1024 ** 2, 3, 1.5]

function* repeated(block: Buffer, size: number): Generator<Buffer> {
  for (let at = 0; at < size; at += block.length) yield block.subarray(0, size - at)
}

async function upload(url: string, bytes: Iterable<Buffer>): Promise<void> {
  const posting = request(url, { method: 'POST', headers: { 'content-type': 'multipart/form-data; boundary=bench' } })
  const answered = once(posting, 'response') as Promise<[IncomingMessage]>
  await pipeline(function* () {
    yield '--bench\r\ncontent-disposition: form-data; name="file"; filename="file"\r\n\r\n'
    yield* bytes
    yield '\r\n--bench--\r\n'
  }, posting)
  const [answer] = await answered
  if (answer.resume().statusCode !== 201) throw new Error(`An upload got ${answer.statusCode}`)
}

/** Resolves when the files are accepted and indexed. The distributor is not asked about them. */
async function publish(network: Network, count: number, size: number): Promise<Stored[]> {
  const files = []
  for (let made = 0; made < count; made++) {
    const [block, hasher] = [randomBytes(Math.min(size, MB)), await createContentHasher()]
    for (const chunk of repeated(block, size)) hasher.update(chunk)
    files.push({ block, size, hash: hasher.digest() })
  }
  const objects: Awaited<ReturnType<Network['register']>> = []
  for (const file of files) objects.push(...(await network.register([file])))
  for (const [at, { block }] of files.entries()) await upload(objects[at]!.target(), repeated(block, size))
  for (const { copies } of objects)
    await waitUntil('an acceptance', async () => (await fetch(copies[0]!, { method: 'HEAD' })).ok)
  await network.gateway.caughtUp()
  return files.map(({ hash }, at) => ({ hash, url: objects[at]!.asset }))
}

/** Reads the file through the cache, and returns the milliseconds until its first byte. */
async function fill({ url }: Stored): Promise<number> {
  let answer!: IncomingMessage
  const firstByteMs = await timed(async () => {
    ;[answer] = (await once(get(url), 'response')) as [IncomingMessage]
    await once(answer, 'data')
  })
  if (answer.statusCode !== 200 || answer.headers['x-cache'] !== 'miss') throw new Error(`${url} was no miss`)
  await finished(answer.resume())
  await waitUntil('a hit', async () => (await fetch(url, { method: 'HEAD' })).headers.get('x-cache') === 'hit')
  return firstByteMs
}

async function compare(
  distributor: string,
  cacheFolder: string,
  video: Stored,
  thumbnails: Stored[],
): Promise<Figure[]> {
  const nginx = await startNginx(join(cacheFolder, 'files'))
  if (!nginx) console.log('  nginx is not installed, so the distributor is compared with nothing.')
  const servers = [
    { name: 'distributor', url: distributor, pathOf: ({ url }: Stored) => new URL(url).pathname },
    ...(nginx ? [{ name: 'nginx', url: nginx.url, pathOf: ({ hash }: Stored) => `/${hash}` }] : []),
  ]
  const range = (start: number): string => `range: bytes=${start}-${start + RANGE_BYTES - 1}`
  const cases = [
    { name: 'Cached ranges of 8 MiB', unit: 'MB/s', key: 'megabytes', connections: 8, atLeast: 50 },
    { name: 'Cached thumbnails', unit: 'req/s', key: 'requests', connections: 32, atLeast: undefined },
  ] as const

  const figures: Figure[] = []
  for (const { name, unit, key, connections, atLeast } of cases) {
    const results = servers.map((): number[] => [])
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, { url, pathOf }] of servers.entries()) {
        const paths = (key === 'megabytes' ? [video] : thumbnails).map(pathOf)
        const next: Load['next'] = () =>
          key === 'megabytes'
            ? [paths[0]!, range(randomInt(200 * MB - RANGE_BYTES))]
            : [paths[randomInt(paths.length)]!]
        results[at]!.push((await applyLoad(url, { connections, seconds: ROUND_SECONDS, next }))[key])
      }
    const medians = results.map(median)
    figures.push(...servers.map((server, at) => ({ name: `${name}: ${server.name}`, value: medians[at]!, unit })))
    if (nginx)
      figures.push({ name: `${name}: share of nginx’s`, value: (medians[0]! / medians[1]!) * 100, unit: '%', atLeast })
  }
  await nginx?.stop()
  return figures
}

export default async function measure(): Promise<Figure[]> {
  const [network, cacheFolder] = [await startBuckets(), scratchFolder()]
  const common = ['--port', '0', '--worker', '0', '--graphql', network.graphqlUrl, '--allow-private-nodes']
  const nodes = await Promise.all([
    launchUntilReady(['storage', ...common, '--data', scratchFolder(), '--chain', network.chain.url], {
      STORAGE_KEY: '//Dave',
    }),
    launchUntilReady(['distributor', ...common, '--data', cacheFolder]),
  ])
  const [storage, distributor] = nodes
  try {
    await network.announce([storage.url], distributor.url)
    const thumbnails = await publish(network, 40, 30_000)
    for (const thumbnail of thumbnails) await fill(thumbnail)
    const misses = []
    for (const file of await publish(network, 30, 2 * MB)) misses.push(await fill(file))

    async function passThrough(size: number): Promise<{ file: Stored; peaks: number[] }> {
      const watches = await Promise.all(nodes.map(({ pid }) => watchMemory([pid!])))
      const [file] = await publish(network, 1, size)
      await fill(file!)
      return { file: file!, peaks: watches.map((end) => end().peak) }
    }
    const small = await passThrough(200 * MB)
    const large = await passThrough(2000 * MB)
    return [
      ...(await compare(distributor.url, cacheFolder, small.file, thumbnails)),
      { name: 'First byte of a miss', value: median(misses.slice(10)), unit: 'ms', atMost: 50 },
      ...['storage node', 'distributor'].flatMap((node, at) => [
        { name: `Memory of the ${node} with a 200 MB file`, value: small.peaks[at]!, unit: 'MB' },
        {
          name: `What a 2 GB file adds to the ${node}’s`,
          value: large.peaks[at]! - small.peaks[at]!,
          unit: 'MB',
          atMost: 50,
        },
      ]),
    ]
  } finally {
    await Promise.all(nodes.map(({ stop }) => stop()))
    await closeStarted()
  }
}

/** A chain and a gateway with two storage buckets, a distribution bucket, and a channel in all three. */
import { randomBytes } from 'node:crypto'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { uploadUrl } from '#protocol/nodes.ts'
import { createChannelCall, createVideoCall, type HashedFile } from '#protocol/publishing.ts'
import type { Purpose } from '#protocol/upload-constraints.ts'
import { addSecondBucket, announceEndpoints, createBuckets } from '#server/local/buckets.ts'
import { keyFromUri } from '#server/service/keys.ts'
import type { Service } from '#server/service/listen.ts'
import { serve, startChain, startGateway } from './services.ts'

/** An address that stays while the service behind it is replaced or absent. */
export async function openDoor() {
  const door = {
    service: undefined as Service | undefined,
    url: await serve({
      handle: (request, response): void =>
        door.service ? door.service.handle(request, response) : void response.destroy(),
      close: (): Promise<void> => door.shut(),
    }),
    async shut(): Promise<void> {
      const { service } = door
      door.service = undefined
      await service?.close()
    },
  }
  return door
}

export function postFile(url: string, bytes: Uint8Array, headers: Record<string, string> = {}) {
  const body = new FormData()
  body.set('file', new Blob([bytes as Uint8Array<ArrayBuffer>]))
  return fetch(url, { method: 'POST', body, headers })
}

export const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer())

/** `//Alice` leads, operates and publishes, and `//Dave` is the transactor. Endpoints may also be announced later. */
export async function startBuckets(storage: string[] = [], distributor = '') {
  const chain = await startChain()
  const gateway = await startGateway(chain)
  const [alice, transactor, graphqlUrl] = [keyFromUri('//Alice'), keyFromUri('//Dave'), `${gateway.url}/graphql`]
  const leads = () => Promise.resolve({ key: alice, entropy: new Uint8Array() })

  async function announce(newStorage: string[], newDistributor = distributor) {
    ;[storage, distributor] = [newStorage, newDistributor]
    await gateway.caughtUp()
    await announceEndpoints(chain, leads, graphqlUrl, { storage: new Map(storage.entries()), distributor })
    await gateway.caughtUp()
  }

  async function addChannel(storageBuckets = [0n, 1n]) {
    const { call } = await createChannelCall(chain.read, {
      memberId: 0n,
      metadata: {},
      files: [],
      storageBuckets: new Set(storageBuckets),
      distributionBuckets: new Set([{ distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }]),
    })
    return eventNamed((await chain.send(call, alice)).events, 'content.ChannelCreated').channelId
  }

  // The first channel is older than the second bucket, as in a data folder that was made with one node.
  await createBuckets(chain, leads, transactor.address)
  const firstChannel = await addChannel([0n])
  await addSecondBucket(chain, leads, transactor.address)
  if (storage.length) await announce(storage)

  /** Pays for a video with these files. */
  async function register(files: HashedFile[], channelId = firstChannel) {
    const { call } = await createVideoCall(chain.read, { memberId: 0n, channelId, metadata: { video: 0 }, files })
    const { videoId, objectIds } = eventNamed((await chain.send(call, alice)).events, 'content.VideoCreated')
    const bag = channelBag(channelId)
    return [...objectIds].map((objectId) => ({
      videoId,
      objectId,
      bagId: formatBagId(bag),
      isAccepted: async () => (await chain.read('storage.dataObjectsById', bag, objectId)).accepted,
      /** Where to send it to the first node. */
      target: (route?: 'files' | 'uploads', purpose?: Purpose) =>
        uploadUrl(storage[0], { objectId, bucketId: 0n, bagId: formatBagId(bag), purpose }, route)!,
      /** Its address on each storage node. */
      copies: storage.map((endpoint) => `${endpoint}/api/v1/files/${objectId}`),
      asset: `${distributor}/api/v1/assets/${objectId}`,
    }))
  }

  return {
    chain,
    gateway,
    graphqlUrl,
    alice,
    operator: { chain, workerId: 0n, key: transactor },
    announce,
    addChannel,
    register,

    async payFor(bytes: Buffer = randomBytes(5000), channelId = firstChannel) {
      const hash = await contentHash(bytes)
      const [object] = await register([{ size: bytes.length, hash }], channelId)
      return { ...object!, bytes, hash }
    },

    moveBag: (channelId: bigint, { add = [] as bigint[], remove = [] as bigint[] }) =>
      chain.send(
        call('storage.updateStorageBucketsForBag', {
          bagId: channelBag(channelId),
          addBuckets: new Set(add),
          removeBuckets: new Set(remove),
        }),
        alice,
      ),
  }
}

import { setTimeout as sleep } from 'node:timers/promises'
import PQueue from 'p-queue'
import { eventsNamed } from '#protocol/chain/call.ts'
import type { Bag, BagId } from '#protocol/chain/pallets/storage-types.ts'
import type { BlockEvent } from '#protocol/chain/reader.ts'
import { formatBagId } from '#protocol/ids.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import { NoSourceError } from '#server/service/sources.ts'
import { logAs, type Node } from './node.ts'
import { Register, type DataObject } from './register.ts'

/** The pauses before a bag that lacks something is tried again. After the last, it waits for the timer. */
const RETRY_MS = [1000, 5000, 30_000, 180_000]
/** Bags are not read further ahead of the downloads than this. */
const BACKLOG = 1000
/** What has just been accepted has one copy, so it passes a long backlog. */
const URGENT = 1

const stateOf = ({ objectsNumber, objectsTotalSize }: Bag): string => `${objectsNumber} ${objectsTotalSize}`

/** Gets every accepted object of this node's bags from the nodes that have it. */
export class Replicator {
  readonly #node: Node
  readonly #downloads: PQueue
  readonly #fetching = new Map<bigint, Promise<boolean>>()
  /** Each bag as it was when all its objects were last entered in the ledger. An unchanged one is not read again. */
  readonly #listed = new Map<string, string>()
  readonly #retrying = new Set<string>()
  #buckets: ReadonlyMap<bigint, unknown> = new Map()

  constructor(node: Node) {
    this.#node = node
    this.#downloads = new PQueue({ concurrency: node.settings.sync.downloads })
  }

  /** How many objects are being fetched, or waiting for it. */
  get backlog(): number {
    return this.#fetching.size
  }

  /** Compares all that the node should hold with what it does. Resolves when every gap has been tried once. */
  async sweep(): Promise<void> {
    const { chain, workerId, settings, shelves, ledger } = this.#node
    const register = await Register.now(chain)
    this.#buckets = await register.bucketsOf(workerId, settings.buckets)
    const bags = this.#buckets.size ? await register.bags() : []

    const held = new Set(await shelves.ids())
    for await (const { objectId, bagId } of ledger.entries())
      if (!held.has(objectId)) this.#listed.delete(formatBagId(bagId))

    for (const [bagId, bag] of bags) {
      if (!this.#isOurs(bag)) this.#listed.delete(formatBagId(bagId))
      else if (this.#listed.get(formatBagId(bagId)) !== stateOf(bag)) await this.#syncBag(bagId)
    }
    await this.#downloads.onIdle()
  }

  /** Sweeps, and then acts on each final block until the node closes. After a failure it begins with a sweep again. */
  async follow(): Promise<void> {
    const { chain, closing } = this.#node
    while (!closing.aborted) {
      try {
        const register = await Register.now(chain)
        this.#buckets = await register.bucketsOf(this.#node.workerId, this.#node.settings.buckets)
        this.#listed.clear()
        this.#sweepSoon()
        for await (const { hash } of chain.follow(register.height, closing))
          await this.#react(await chain.eventsAt(hash))
      } catch (error) {
        logAs(this.#node, 'Cannot follow the chain; trying again soon')(error)
        await sleep(BLOCK_MS, null, { signal: closing }).catch(() => {})
      }
    }
  }

  /** Fetches an object whose file has been lost. Resolves to whether it is back. */
  async restore(object: DataObject): Promise<boolean> {
    const bag = await this.#node.chain.read('storage.bags', object.bagId)
    return this.#isOurs(bag) && this.#fetch(object, URGENT)
  }

  async #react(events: BlockEvent[]): Promise<void> {
    const { chain, workerId, settings } = this.#node
    if (eventsNamed(events, 'storage.StorageBucketInvitationAccepted').some((event) => event.workerId === workerId)) {
      this.#buckets = await (await Register.now(chain)).bucketsOf(workerId, settings.buckets)
      this.#sweepSoon()
    }
    for (const { bagId, addBuckets } of eventsNamed(events, 'storage.StorageBucketsUpdatedForBag'))
      if ([...addBuckets].some((id) => this.#buckets.has(id))) this.#syncBag(bagId).catch(() => this.#retry(bagId, 0))

    for (const { bagId, dataObjects } of eventsNamed(events, 'storage.PendingDataObjectsAccepted')) {
      const register = await Register.now(chain)
      if (!this.#isOurs(await register.bag(bagId))) continue
      const objects = await Promise.all([...dataObjects].map((id) => register.object(bagId, id)))
      await Promise.all(objects.flatMap((object) => (object ? this.#ensure(object, URGENT) : [])))
    }
  }

  #sweepSoon(): void {
    this.sweep().catch(logAs(this.#node, 'Cannot compare the node’s files with its duties'))
  }

  #isOurs({ storedBy }: Bag): boolean {
    return [...storedBy].some((id) => this.#buckets.has(id))
  }

  async #syncBag(bagId: BagId, tries = 0): Promise<void> {
    await this.#downloads.onSizeLessThan(BACKLOG)
    this.#node.closing.throwIfAborted()
    const register = await Register.now(this.#node.chain)
    const bag = await register.bag(bagId)
    if (!this.#isOurs(bag)) return
    const accepted = (await register.objectsIn(bagId)).filter(({ isAccepted }) => isAccepted)
    await Promise.all(accepted.map((object) => this.#ensure(object, 0, tries)))
    this.#listed.set(formatBagId(bagId), stateOf(bag))
  }

  /** Enters the object in the ledger and, if its file is missing, queues a download. */
  async #ensure(object: DataObject, priority: number, tries = 0): Promise<void> {
    const { shelves, ledger, closing } = this.#node
    const file = await shelves.find(object.objectId)
    closing.throwIfAborted()
    // A file is checked as it is written. One of the wrong size is left to the next scrub.
    const checkedAt = file?.size === object.size ? file.mtimeMs : 0
    if (!file) void this.#fetch(object, priority).then((isHeld) => isHeld || this.#retry(object.bagId, tries))
    if (!ledger.has(object.objectId)) await ledger.put({ ...object, checkedAt })
  }

  #retry(bagId: BagId, tries: number): void {
    const [key, pause] = [formatBagId(bagId), RETRY_MS[tries]]
    if (pause === undefined || this.#retrying.has(key) || !this.#node.settings.sync.enabled) return
    this.#retrying.add(key)
    setTimeout(() => {
      this.#retrying.delete(key)
      this.#syncBag(bagId, tries + 1).catch(() => this.#retry(bagId, tries + 1))
    }, pause).unref()
  }

  #fetch(object: DataObject, priority: number): Promise<boolean> {
    const { objectId } = object
    if (!this.#node.settings.sync.enabled) return Promise.resolve(false)
    const fetching =
      this.#fetching.get(objectId) ??
      this.#downloads
        .add(() => this.#download(object), { priority })
        .catch((error: unknown) => {
          this.#node.count('replication_failed')
          logAs(this.#node, 'Cannot replicate an object', { objectId: String(objectId) })(error)
          return false
        })
        .finally(() => this.#fetching.delete(objectId))
    this.#fetching.set(objectId, fetching)
    return fetching
  }

  async #download(object: DataObject): Promise<boolean> {
    const { chain, shelves, ledger, peers, closing, count } = this.#node
    const { objectId, bagId, size } = object
    closing.throwIfAborted()
    // In this order, because a file moves from the one shelf to the other.
    if ((await shelves.isPending(objectId)) || shelves.has(objectId)) return true
    await shelves.ensureRoom(size)
    const { storedBy } = await chain.read('storage.bags', bagId)
    const fetchFrom = (endpoints: string[]): Promise<void> =>
      peers.sources.deliver({ objectId, size, endpoints }, (bytes) =>
        shelves.receive(bytes, object, (path) => shelves.shelve(objectId, path)),
      )
    await fetchFrom(await peers.endpointsOf((id) => storedBy.has(id) && !this.#buckets.has(id))).catch(
      async (error: unknown) => {
        if (!(error instanceof NoSourceError)) throw error
        // After a bag has moved, only the nodes that it left may have its files.
        await fetchFrom(await peers.endpointsOf((id) => !storedBy.has(id) && !this.#buckets.has(id)))
      },
    )
    closing.throwIfAborted()
    await ledger.put({ ...object, checkedAt: Date.now() })
    count('replicated')
    return true
  }
}

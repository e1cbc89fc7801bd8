import { call, type Call } from '#protocol/chain/call.ts'
import { formatBagId } from '#protocol/ids.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import { logAs, type Node } from './node.ts'
import { Register } from './register.ts'
import type { Upload } from './shelves.ts'
import { isTransactorOf } from './upload.ts'

const BATCH_SIZE = 20

/** One call for each bag, so that a bag deleted at the last moment fails no other. */
function acceptanceOf(workerId: bigint, uploads: Upload[]): Call {
  const byBag = new Map<string, { first: Upload; ids: Set<bigint> }>()
  for (const upload of uploads) {
    const key = `${upload.bucketId} ${formatBagId(upload.bagId)}`
    if (!byBag.get(key)?.ids.add(upload.objectId)) byBag.set(key, { first: upload, ids: new Set([upload.objectId]) })
  }
  const calls = [...byBag.values()].map(({ first: { bucketId, bagId }, ids }) =>
    call('storage.acceptPendingDataObjects', { workerId, storageBucketId: bucketId, bagId, dataObjects: ids }),
  )
  return call('utility.forceBatch', { calls })
}

/** Confirms pending files on chain, and shelves them once the chain agrees. It works from the disk, so it resumes after a crash. */
export class Acceptor {
  readonly #node: Node
  #running = Promise.resolve()
  #isQueued = false

  constructor(node: Node) {
    this.#node = node
    const timer = setInterval(() => this.wake(), BLOCK_MS)
    node.closing.addEventListener('abort', () => clearInterval(timer))
    this.wake()
  }

  /** Resolves when the work under way is done. */
  get settled(): Promise<void> {
    return this.#running
  }

  /** Files that arrive during a round are gathered into the next. */
  wake(): void {
    if (this.#isQueued) return
    this.#isQueued = true
    this.#running = this.#running.then(async () => {
      this.#isQueued = false
      await this.#round().catch(logAs(this.#node, 'Cannot accept uploads; trying again soon'))
    })
  }

  async #round(): Promise<void> {
    const { chain, workerId, key, shelves, closing } = this.#node
    const unaccepted = await this.#settle(await shelves.pending())
    while (unaccepted.length && !closing.aborted) {
      const batch = unaccepted.splice(0, BATCH_SIZE)
      await chain.send(acceptanceOf(workerId, batch), key)
      await this.#settle(batch)
    }
  }

  /** Deals with the uploads that need no call, and returns those for which one would succeed. */
  async #settle(uploads: Upload[]): Promise<Upload[]> {
    if (!uploads.length) return []
    const { chain, shelves, ledger, closing } = this.#node
    const [register, unaccepted] = [await Register.now(chain), [] as Upload[]]
    for (const upload of uploads) {
      const { bagId, objectId, bucketId } = upload
      const object = await register.object(bagId, objectId)
      closing.throwIfAborted()
      if (object?.isAccepted) {
        await shelves.keep(upload)
        await ledger.put({ ...object, checkedAt: Date.now() })
      } else if (!object && (await register.isDeleted(bagId, objectId))) await shelves.discard(upload)
      else if ((await this.#mayAccept(upload)) && (await isTransactorOf(this.#node, bucketId))) unaccepted.push(upload)
    }
    return unaccepted
  }

  /** If its bag has moved away, the file waits here until another node has accepted it, or it is deleted. */
  async #mayAccept({ bagId, objectId, bucketId }: Upload): Promise<boolean> {
    const { chain } = this.#node
    const [object, bag] = await Promise.all([
      chain.find('storage.dataObjectsById', bagId, objectId),
      chain.read('storage.bags', bagId),
    ])
    return object?.accepted === false && bag.storedBy.has(bucketId)
  }
}

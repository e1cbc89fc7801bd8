import type { KeyringPair } from '@polkadot/keyring/types'
import { call } from '#protocol/chain/call.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import type { Chain } from '#server/service/chain.ts'
import type { Logger } from '#server/service/log.ts'
import type { Shelves, Upload } from './shelves.ts'

export interface Operator {
  chain: Chain
  workerId: bigint
  /** The transactor key, which the operator named when taking on the bucket. */
  key: KeyringPair
}

const BATCH_SIZE = 20

/** Confirms pending files on chain, and shelves them once the chain agrees. It works from the disk, so it resumes after a crash. */
export class Acceptor {
  readonly #shelves: Shelves
  readonly #operator: Operator
  readonly #log: Logger
  readonly #timer: NodeJS.Timeout
  #running = Promise.resolve()
  #isQueued = false
  #isStopped = false

  constructor(shelves: Shelves, operator: Operator, log: Logger) {
    this.#shelves = shelves
    this.#operator = operator
    this.#log = log
    this.#timer = setInterval(() => this.wake(), BLOCK_MS)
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
      await this.#round().catch(
        (err: unknown) => this.#isStopped || this.#log.error({ err }, 'Cannot accept uploads; trying again soon'),
      )
    })
  }

  stop(): void {
    this.#isStopped = true
    clearInterval(this.#timer)
  }

  async #round(): Promise<void> {
    const { chain, workerId, key } = this.#operator
    const unaccepted = await this.#settle(await this.#shelves.pending())
    while (unaccepted.length && !this.#isStopped) {
      const batch = unaccepted.splice(0, BATCH_SIZE)
      const calls = batch.map(({ bucketId, bagId, objectId }) =>
        call('storage.acceptPendingDataObjects', {
          workerId,
          storageBucketId: bucketId,
          bagId,
          dataObjects: new Set([objectId]),
        }),
      )
      await chain.send(call('utility.forceBatch', { calls }), key)
      await this.#settle(batch)
    }
  }

  /** Deals with the uploads that need no call, and returns the others. */
  async #settle(uploads: Upload[]): Promise<Upload[]> {
    const { chain } = this.#operator
    const unaccepted = []
    for (const upload of uploads) {
      const [object, bag] = await Promise.all([
        chain.find('storage.dataObjectsById', upload.bagId, upload.objectId),
        chain.read('storage.bags', upload.bagId),
      ])
      if (!object) await this.#shelves.discard(upload)
      else if (object.accepted || !bag.storedBy.has(upload.bucketId)) await this.#shelves.keep(upload)
      else unaccepted.push(upload)
    }
    return unaccepted
  }
}

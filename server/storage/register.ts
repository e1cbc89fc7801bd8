/**
 * What the chain says of buckets, bags and objects. An index leaves out whatever its gateway hides, and a hidden object
 * must be kept like any other, so a node's duties are read from here alone.
 */
import type { ApiDecoration } from '@polkadot/api/types'
import type { Codec } from '@polkadot/types/types'
import type { Address } from '#protocol/address.ts'
import { hexToText } from '#protocol/bytes.ts'
import type { Bag, BagId, StorageBucket } from '#protocol/chain/pallets/storage-types.ts'
import { toPlain } from '#protocol/chain/plain.ts'
import type { StorageValue } from '#protocol/chain/runtime.ts'
import type { Chain } from '#server/service/chain.ts'
import type { Expected } from '#server/service/files.ts'

export interface DataObject extends Expected {
  objectId: bigint
  bagId: BagId
}

export interface Registered extends DataObject {
  isAccepted: boolean
}

type Stored = StorageValue<'storage.dataObjectsById'>

const PAGE_SIZE = 500

export const toRegistered = (bagId: BagId, objectId: bigint, object: Stored): Registered => ({
  objectId,
  bagId,
  size: Number(object.size),
  hash: hexToText(object.ipfsContentId),
  isAccepted: object.accepted,
})

/** The storage pallet at one final block. A node of the chain forgets old blocks, so none of these is kept for long. */
export class Register {
  readonly height: number
  readonly #query: ApiDecoration<'promise'>['query'][string]

  private constructor(height: number, api: ApiDecoration<'promise'>) {
    this.height = height
    this.#query = api.query.storage!
  }

  static async now(chain: Chain): Promise<Register> {
    const { number, hash } = await chain.finalised()
    return new Register(number, await chain.api.at(hash))
  }

  /** The buckets that the worker operates, or `only` those of them, each with its transactor. */
  async bucketsOf(workerId: bigint, only?: number[]): Promise<Map<bigint, Address>> {
    const found = new Map<bigint, Address>()
    for (const [id, { operatorStatus }] of await this.#entries<bigint, StorageBucket>('storageBucketById')) {
      const [operatorId, transactor] = 'StorageWorker' in operatorStatus ? operatorStatus.StorageWorker : []
      if (transactor && operatorId === workerId && (only?.includes(Number(id)) ?? true)) found.set(id, transactor)
    }
    return found
  }

  bags(): Promise<[BagId, Bag][]> {
    return this.#entries('bags')
  }

  /** A bag that does not exist is empty, and stored by nobody. */
  bag(bagId: BagId): Promise<Bag> {
    return this.#read('bags', bagId)
  }

  async objectsIn(bagId: BagId): Promise<Registered[]> {
    const entries = await this.#entries<bigint, Stored>('dataObjectsById', bagId)
    return entries.map(([objectId, object]) => toRegistered(bagId, objectId, object))
  }

  async object(bagId: BagId, objectId: bigint): Promise<Registered | null> {
    const object = await this.#read<Stored>('dataObjectsById', bagId, objectId)
    // The chain takes no empty object, and answers with one where it has none.
    return object.size ? toRegistered(bagId, objectId, object) : null
  }

  /** An object that is absent may also be too new for this block, as when the chain's node is still catching up. */
  async isDeleted(bagId: BagId, objectId: bigint): Promise<boolean> {
    return objectId < (await this.#read<bigint>('nextDataObjectId')) && !(await this.object(bagId, objectId))
  }

  async #read<T>(name: string, ...keys: unknown[]): Promise<T> {
    return toPlain(await this.#query[name]!(...keys)) as T
  }

  /** Each with the last of its keys. */
  async #entries<Key, Value>(name: string, ...args: unknown[]): Promise<[Key, Value][]> {
    const entries: [Key, Value][] = []
    for (let startKey: string | undefined; ;) {
      const page = await this.#query[name]!.entriesPaged<Codec>({ args, pageSize: PAGE_SIZE, startKey })
      for (const [key, value] of page) entries.push([toPlain(key.args.at(-1)!) as Key, toPlain(value) as Value])
      if (page.length < PAGE_SIZE) return entries
      startKey = page.at(-1)![0].toHex()
    }
  }
}

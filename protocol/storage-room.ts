/** Whether the chain would take new files. A refused call still costs its fee, so the app asks first. */
import { max, min } from './chain/funds.ts'
import type { ReadChain } from './publishing.ts'

export interface Room {
  bytes: bigint
  objects: bigint
}

/** Each of the buckets stores every file, so the fullest decides. */
export async function roomIn(read: ReadChain, bucketIds: Iterable<bigint>): Promise<Room> {
  const buckets = await Promise.all([...bucketIds].map((id) => read('storage.storageBucketById', id)))
  const vouchers = buckets.flatMap((bucket) => bucket?.voucher ?? [])
  const least = (amounts: bigint[]): bigint => (amounts.length ? max(amounts.reduce(min), 0n) : 0n)
  return {
    bytes: least(vouchers.map(({ sizeLimit, sizeUsed }) => sizeLimit - sizeUsed)),
    objects: least(vouchers.map(({ objectsLimit, objectsUsed }) => objectsLimit - objectsUsed)),
  }
}

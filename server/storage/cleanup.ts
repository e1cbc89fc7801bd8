/** Removes what the node no longer has to keep. In any doubt a file stays. */
import type { BagId } from '#protocol/chain/pallets/storage-types.ts'
import { formatBagId } from '#protocol/ids.ts'
import type { Node } from './node.ts'
import { Register, type DataObject } from './register.ts'

async function isIndexCurrent({ chain, peers, settings }: Node): Promise<boolean> {
  const [height, { number }] = await Promise.all([peers.indexHeight(), chain.finalised()])
  // An index far ahead means that the chain's node is the one that lags.
  return height !== null && Math.abs(number - height) <= settings.cleanup.maxIndexLagBlocks
}

/** The buckets that keep the bag now, or null if one of them is this node's. */
async function keepersOf({ chain, workerId, settings }: Node, bagId: BagId): Promise<Set<bigint> | null> {
  const register = await Register.now(chain)
  const [{ storedBy }, ours] = await Promise.all([register.bag(bagId), register.bucketsOf(workerId, settings.buckets)])
  return [...storedBy].some((id) => ours.has(id)) ? null : storedBy
}

/** Only nodes that must keep the object count, so two nodes that are both rid of it cannot rely on each other. */
async function isSafeElsewhere(node: Node, object: DataObject, keepers: Set<bigint>): Promise<boolean> {
  const needed = Math.max(Math.min(node.settings.cleanup.minCopies, keepers.size), 1)
  const holders = new Set<string>()
  for (const endpoint of await node.peers.endpointsOf((id) => keepers.has(id))) {
    const holder = await node.peers.proveCopy(endpoint, object)
    if (holder && holder !== node.id) holders.add(holder)
    if (holders.size < needed) continue
    // Proving a large file takes long, and the bag may have moved again meanwhile.
    const now = await keepersOf(node, object.bagId)
    return now !== null && [...keepers].every((id) => now.has(id))
  }
  return false
}

async function cleanBag(node: Node, bagId: BagId, objectIds: bigint[]): Promise<void> {
  const { chain, shelves, ledger, closing, count } = node
  const keepers = await keepersOf(node, bagId)
  const listed = await (await Register.now(chain)).objectsIn(bagId)
  const living = new Map(listed.map((object) => [object.objectId, object]))
  for (const objectId of objectIds) {
    const object = living.get(objectId)
    const mayGo = object
      ? keepers && (await isSafeElsewhere(node, object, keepers))
      : await (await Register.now(chain)).isDeleted(bagId, objectId)
    closing.throwIfAborted()
    if (!mayGo || !(await isIndexCurrent(node))) continue
    await shelves.remove(objectId)
    await ledger.remove(objectId)
    count('removed')
  }
}

export async function cleanUp(node: Node): Promise<void> {
  if (!(await isIndexCurrent(node))) return node.log.warn('Nothing is cleaned up while the index lags or is silent')
  const bags = new Map<string, { bagId: BagId; objectIds: bigint[] }>()
  for await (const { bagId, objectId } of node.ledger.entries()) {
    const key = formatBagId(bagId)
    if (!bags.get(key)?.objectIds.push(objectId)) bags.set(key, { bagId, objectIds: [objectId] })
  }
  for (const { bagId, objectIds } of bags.values()) await cleanBag(node, bagId, objectIds)
}

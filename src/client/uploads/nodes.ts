import { nodeUrl, uploadUrl } from '#protocol/nodes.ts'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import { UploadTargets } from './queries.ts'
import type { PaidObject } from './state.ts'

const ANSWER_MS = 8000

export interface StorageNode {
  bucketId: string
  endpoint: string
  /** Whether it offers tus. A plain Colossus does not. */
  isResumable: boolean
}

export const urlAt = (node: StorageNode, object: PaidObject, route?: 'files' | 'uploads'): string =>
  uploadUrl(node.endpoint, { ...object, bucketId: node.bucketId }, route)!

async function greet(bucketId: string, endpoint: string): Promise<StorageNode> {
  const response = await fetch(nodeUrl(endpoint, 'version')!, {
    cache: 'no-store',
    signal: AbortSignal.timeout(ANSWER_MS),
  })
  if (!response.ok) throw new Error(`${endpoint} answered ${response.status}`)
  const { resumableUploads } = (await response.json()) as { resumableUploads?: unknown }
  return { bucketId, endpoint, isResumable: resumableUploads === true }
}

/** Asks all of the bag's working nodes at once. Each promise resolves when its node has answered. */
async function greetAll(bagId: string, isWanted: (bucketId: string) => boolean): Promise<Promise<StorageNode>[]> {
  const { storageBuckets } = await fetchQuery(UploadTargets, {
    where: {
      bags_some: { bag: { id_eq: bagId } },
      operatorStatus: { isTypeOf_eq: 'StorageBucketOperatorStatusActive' },
    },
  })
  return storageBuckets.flatMap(({ id, operatorMetadata }) => {
    const endpoint = operatorMetadata?.nodeEndpoint
    return endpoint && nodeUrl(endpoint, '') && isWanted(id) ? [greet(id, endpoint)] : []
  })
}

/** The node that answers first. */
export async function findNode(
  bagId: string,
  isWanted: (bucketId: string) => boolean = () => true,
): Promise<StorageNode> {
  return Promise.any(await greetAll(bagId, isWanted)).catch((cause: unknown) => {
    throw new AppError('NoStorageNode', t`None of this channel’s storage nodes answers at the moment.`, { cause })
  })
}

/** A node that has the file, accepted or not, says so before it reads a body. Colossus has no other way to ask. */
export const saysItHasFile = (answer: string): boolean => answer.includes('already exists')

export async function isAtSomeNode(object: PaidObject): Promise<boolean> {
  const asking = (await greetAll(object.bagId, () => true)).map(async (node) => {
    const options = { method: 'POST', body: new FormData(), signal: AbortSignal.timeout(ANSWER_MS) }
    return saysItHasFile(await (await fetch(urlAt(await node, object), options)).text())
  })
  return (await Promise.allSettled(asking)).some((result) => result.status === 'fulfilled' && result.value)
}

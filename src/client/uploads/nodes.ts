import { nodeUrl, uploadUrl } from '#protocol/nodes.ts'
import { CONSTRAINTS_VERSION, type Constraints } from '#protocol/upload-constraints.ts'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import { fetchQuery } from '../graphql/apollo.ts'
import { ensureWithin } from './constraints.ts'
import { UploadTargets } from './queries.ts'
import type { Offered, PaidObject, Upload } from './state.ts'

const ANSWER_MS = 8000

/** A plain Colossus offers no tus, wants no token and publishes no constraints. */
export interface StorageNode {
  bucketId: string
  endpoint: string
  isResumable: boolean
  needsToken: boolean
  constraints?: Constraints
}

/** The nodes of a bag, or of the buckets that a new channel is about to get. */
export type Keepers = { bagId: string } | { storageBuckets: Set<bigint> }

export const urlAt = (node: StorageNode, object: PaidObject, route?: 'files' | 'uploads'): string =>
  uploadUrl(node.endpoint, { ...object, bucketId: node.bucketId }, route)!

async function ask<T>(endpoint: string, route: string): Promise<T> {
  const response = await fetch(nodeUrl(endpoint, route)!, { cache: 'no-store', signal: AbortSignal.timeout(ANSWER_MS) })
  if (!response.ok) throw new Error(`${endpoint} answered ${response.status}`)
  return (await response.json()) as T
}

async function greet(bucketId: string, endpoint: string): Promise<StorageNode> {
  const { resumableUploads, uploadTokenRequired, constraintsVersion } = await ask<Record<string, unknown>>(
    endpoint,
    'version',
  )
  const node = { bucketId, endpoint, isResumable: resumableUploads === true, needsToken: uploadTokenRequired === true }
  if (constraintsVersion !== CONSTRAINTS_VERSION) return node
  return { ...node, constraints: (await ask<{ purposes: Constraints }>(endpoint, 'constraints')).purposes }
}

/** Asks all the working nodes at once. Each promise resolves when its node has answered. */
async function greetAll(keepers: Keepers, isWanted: (bucketId: string) => boolean): Promise<Promise<StorageNode>[]> {
  const { storageBuckets } = await fetchQuery(UploadTargets, {
    where: {
      ...('bagId' in keepers
        ? { bags_some: { bag: { id_eq: keepers.bagId } } }
        : { id_in: [...keepers.storageBuckets].map(String) }),
      operatorStatus: { isTypeOf_eq: 'StorageBucketOperatorStatusActive' },
    },
  })
  return storageBuckets.flatMap(({ id, operatorMetadata }) => {
    const endpoint = operatorMetadata?.nodeEndpoint
    return endpoint && nodeUrl(endpoint, '') && isWanted(id) ? [greet(id, endpoint)] : []
  })
}

function firstToTake(greetings: Promise<StorageNode>[], offered: Offered): Promise<StorageNode> {
  const takers = greetings.map(async (greeting) => {
    const node = await greeting
    if (node.constraints) await ensureWithin(node.constraints, offered)
    return node
  })
  return Promise.any(takers).catch((cause: AggregateError) => {
    throw (
      (cause.errors as unknown[]).find((error) => error instanceof AppError) ??
      new AppError('NoStorageNode', t`None of this channel’s storage nodes answers at the moment.`, { cause })
    )
  })
}

/** Of the nodes that would take the file, the one that answers first. */
export const findNode = async (upload: Upload, isWanted: (bucketId: string) => boolean): Promise<StorageNode> =>
  firstToTake(await greetAll(upload, isWanted), upload)

/** Call before paying. For each file, some node must answer and be willing to take it. */
export async function ensureTaken(keepers: Keepers, files: Offered[]): Promise<void> {
  const greetings = await greetAll(keepers, () => true)
  await Promise.all(files.map((offered) => firstToTake(greetings, offered))).catch((error: AppError) => {
    throw new AppError(error.name, t`${error.message} Nothing was paid.`, { cause: error })
  })
}

/** A node that has the file, accepted or not, says so before it reads a body. Colossus has no other way to ask. */
export const saysItHasFile = (answer: string): boolean => answer.includes('already exists')

export async function isAtSomeNode(object: PaidObject): Promise<boolean> {
  const asking = (await greetAll(object, () => true)).map(async (node) => {
    const options = { method: 'POST', body: new FormData(), signal: AbortSignal.timeout(ANSWER_MS) }
    return saysItHasFile(await (await fetch(urlAt(await node, object), options)).text())
  })
  return (await Promise.allSettled(asking)).some((result) => result.status === 'fulfilled' && result.value)
}

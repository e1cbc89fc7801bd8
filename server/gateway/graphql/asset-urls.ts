import { sql } from 'kysely'
import { nodeUrl } from '#protocol/nodes.ts'
import type { Database } from '../db/tables.ts'
import type { Context } from './context.ts'
import type { Row } from './reader.ts'

type Endpoints = (db: Database, bagIds: readonly string[]) => Promise<{ bagId: string; nodeEndpoint: string | null }[]>

const distributors: Endpoints = (db, bagIds) =>
  db
    .selectFrom('DistributionBucketBag as link')
    .innerJoin('DistributionBucket as bucket', 'bucket.id', 'link.distributionBucketId')
    .innerJoin('DistributionBucketOperator as operator', 'operator.distributionBucketId', 'bucket.id')
    .innerJoin('DistributionBucketOperatorMetadata as metadata', 'metadata.id', 'operator.id')
    .select(['bagId', 'nodeEndpoint'])
    .where('bagId', 'in', bagIds)
    .where('distributing', '=', true)
    .where('status', '=', 'ACTIVE')
    .orderBy(sql`random()`)
    .execute()

const storageNodes: Endpoints = (db, bagIds) =>
  db
    .selectFrom('StorageBucketBag as link')
    .innerJoin('StorageBucketOperatorMetadata as metadata', 'metadata.id', 'link.storageBucketId')
    .select(['bagId', 'nodeEndpoint'])
    .where('bagId', 'in', bagIds)
    .execute()

/** Distributors do not deliver what is hidden, so a curator or the owner is sent to the storage nodes for it. */
export async function resolveUrls(object: Row, { db, reader, publicReader }: Context): Promise<string[]> {
  const isPublic = reader === publicReader || (await publicReader.byId('StorageDataObject', object.id)) !== null
  const [route, find] = isPublic ? ['assets', distributors] : ['files', storageNodes]
  const endpoints = await reader.batched(route, object.storageBagId as string, async (bagIds) => {
    const found = await find(db, bagIds)
    return bagIds.map((id) => found.filter(({ bagId }) => bagId === id))
  })
  return endpoints.flatMap(({ nodeEndpoint }) => nodeUrl(nodeEndpoint, `${route}/${object.id}`) ?? [])
}

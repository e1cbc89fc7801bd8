/** What the storage and distribution leads do on a real network to put the local nodes to work. */
import type { Address } from '#protocol/address.ts'
import { atomically, call } from '#protocol/chain/call.ts'
import { OperatorMetadata } from '#protocol/metadata/storage.ts'
import type { Chain } from '#server/service/chain.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import type { Accounts } from './accounts.ts'
import { NODE_LEADS } from './genesis.ts'

export const NODE_WORKER_ID = 0n

const workerId = NODE_WORKER_ID
const storageBucketId = 0n
const bucketId = { distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }

const CAPACITY = { bytes: 1024n ** 4n, objects: 1_000_000n }

const leadKeys = (accounts: Accounts) =>
  Promise.all([accounts(NODE_LEADS.storageWorkingGroup.handle), accounts(NODE_LEADS.distributionWorkingGroup.handle)])

export async function createBuckets(chain: Chain, accounts: Accounts, transactor: Address): Promise<void> {
  const [storageLead, distributionLead] = await leadKeys(accounts)
  const storage = [
    call('storage.updateStorageBucketsVoucherMaxLimits', {
      newObjectsSize: CAPACITY.bytes,
      newObjectsNumber: CAPACITY.objects,
    }),
    call('storage.updateStorageBucketsPerBagLimit', { newLimit: chain.constant('storage.maxStorageBucketsPerBag') }),
    call('storage.updateNumberOfStorageBucketsInDynamicBagCreationPolicy', {
      dynamicBagType: 'Channel',
      numberOfStorageBuckets: 1,
    }),
    call('storage.createStorageBucket', {
      inviteWorker: workerId,
      acceptingNewBags: true,
      sizeLimit: CAPACITY.bytes,
      objectsLimit: CAPACITY.objects,
    }),
    call('storage.acceptStorageBucketInvitation', { workerId, storageBucketId, transactorAccountId: transactor }),
  ]
  const distribution = [
    call('storage.updateDistributionBucketsPerBagLimit', {
      newLimit: chain.constant('storage.maxDistributionBucketsPerBag'),
    }),
    call('storage.createDistributionBucketFamily', {}),
    call('storage.createDistributionBucket', { familyId: 0n, acceptingNewBags: true }),
    call('storage.updateFamiliesInDynamicBagCreationPolicy', {
      dynamicBagType: 'Channel',
      families: new Map([[0n, 1]]),
    }),
    call('storage.inviteDistributionBucketOperator', { bucketId, operatorWorkerId: workerId }),
    call('storage.acceptDistributionBucketInvitation', { workerId, bucketId }),
  ]
  await Promise.all([
    chain.send(atomically(storage), storageLead.key),
    chain.send(atomically(distribution), distributionLead.key),
  ])
}

const ENDPOINTS = `{
  storage: storageBucketOperatorMetadataById(id: "0") { nodeEndpoint }
  distributor: distributionBucketOperatorMetadataById(id: "0:0-0") { nodeEndpoint }
}`

export interface Endpoints {
  storage: string
  distributor: string
}

/** The nodes' addresses are on chain and include the port, so they are announced again whenever it has changed. */
export async function announceEndpoints(
  chain: Chain,
  accounts: Accounts,
  graphqlUrl: string,
  { storage, distributor }: Endpoints,
): Promise<void> {
  const known = await queryGraphql<Record<keyof Endpoints, { nodeEndpoint: string } | null>>(graphqlUrl, ENDPOINTS)
  if (known.storage?.nodeEndpoint === storage && known.distributor?.nodeEndpoint === distributor) return
  const [storageLead, distributionLead] = await leadKeys(accounts)
  await Promise.all([
    chain.send(
      call('storage.setStorageOperatorMetadata', {
        workerId,
        storageBucketId,
        metadata: OperatorMetadata.encode({ endpoint: storage }),
      }),
      storageLead.key,
    ),
    chain.send(
      call('storage.setDistributionOperatorMetadata', {
        workerId,
        bucketId,
        metadata: OperatorMetadata.encode({ endpoint: distributor }),
      }),
      distributionLead.key,
    ),
  ])
}

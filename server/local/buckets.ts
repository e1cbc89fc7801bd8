/** What the storage and distribution leads do on a real network to put the local nodes to work. */
import type { Address } from '#protocol/address.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { OperatorMetadata } from '#protocol/metadata/storage.ts'
import type { Chain } from '#server/service/chain.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import { Register } from '#server/storage/register.ts'
import type { Accounts } from './accounts.ts'
import { NODE_LEADS } from './genesis.ts'

export const NODE_WORKER_ID = 0n

const workerId = NODE_WORKER_ID
const bucketId = { distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }

const CAPACITY = { bytes: 1024n ** 4n, objects: 1_000_000n }
const BAGS_PER_BATCH = 50

const leadKeys = (accounts: Accounts) =>
  Promise.all([accounts(NODE_LEADS.storageWorkingGroup.handle), accounts(NODE_LEADS.distributionWorkingGroup.handle)])

const keepCopies = (numberOfStorageBuckets: number): Call =>
  call('storage.updateNumberOfStorageBucketsInDynamicBagCreationPolicy', {
    dynamicBagType: 'Channel',
    numberOfStorageBuckets,
  })

const newStorageBucket = (storageBucketId: bigint, transactorAccountId: Address): Call[] => [
  call('storage.createStorageBucket', {
    inviteWorker: workerId,
    acceptingNewBags: true,
    sizeLimit: CAPACITY.bytes,
    objectsLimit: CAPACITY.objects,
  }),
  call('storage.acceptStorageBucketInvitation', { workerId, storageBucketId, transactorAccountId }),
]

export async function createBuckets(chain: Chain, accounts: Accounts, transactor: Address): Promise<void> {
  const [storageLead, distributionLead] = await leadKeys(accounts)
  const storage = [
    call('storage.updateStorageBucketsVoucherMaxLimits', {
      newObjectsSize: CAPACITY.bytes,
      newObjectsNumber: CAPACITY.objects,
    }),
    call('storage.updateStorageBucketsPerBagLimit', { newLimit: chain.constant('storage.maxStorageBucketsPerBag') }),
    keepCopies(1),
    ...newStorageBucket(0n, transactor),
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

/**
 * Gives every channel a second copy, in a second bucket, and returns that bucket. It also serves a network that was
 * made with one node, and can be run again after an interruption.
 */
export async function addSecondBucket(chain: Chain, accounts: Accounts, transactor: Address): Promise<number> {
  const [[{ key }], register] = await Promise.all([leadKeys(accounts), Register.now(chain)])
  const [begun] = [...(await register.bucketsOf(workerId))].find(([id, account]) => id && account === transactor) ?? []
  const id = begun ?? (await chain.read('storage.nextStorageBucketId'))
  if (!begun) await chain.send(atomically([...newStorageBucket(id, transactor), keepCopies(2)]), key)

  const calls = (await register.bags())
    .filter(([, { storedBy }]) => storedBy.has(0n) && !storedBy.has(id))
    .map(([bagId]) =>
      call('storage.updateStorageBucketsForBag', { bagId, addBuckets: new Set([id]), removeBuckets: new Set() }),
    )
  while (calls.length) await chain.send(call('utility.forceBatch', { calls: calls.splice(0, BAGS_PER_BATCH) }), key)
  return Number(id)
}

const ANNOUNCED = `query ($ids: [String!]) {
  storage: storageBuckets(where: {
    id_in: $ids
    operatorStatus: { isTypeOf_eq: "StorageBucketOperatorStatusActive", workerId_eq: ${workerId} }
  }) { id metadata: operatorMetadata { nodeEndpoint } }
  distributors: distributionBucketOperators(where: { id_eq: "0:0-${workerId}", status_eq: ACTIVE }) {
    id metadata { nodeEndpoint }
  }
}`

type Announced = Record<'storage' | 'distributors', { id: string; metadata: { nodeEndpoint: string } | null }[]>

export interface Endpoints {
  /** By bucket. */
  storage: Map<number, string>
  distributor: string
}

/**
 * The nodes' addresses are on chain and include the port, so they are announced again whenever it has changed.
 * A bucket that the lead has taken from its node is left alone.
 */
export async function announceEndpoints(
  chain: Chain,
  accounts: Accounts,
  graphqlUrl: string,
  { storage, distributor }: Endpoints,
): Promise<void> {
  const known = await queryGraphql<Announced>(graphqlUrl, ANNOUNCED, { ids: [...storage.keys()].map(String) })
  const forStorage = known.storage.flatMap(({ id, metadata: before }) => {
    const endpoint = storage.get(Number(id))
    const args = { workerId, storageBucketId: BigInt(id), metadata: OperatorMetadata.encode({ endpoint }) }
    return before?.nodeEndpoint === endpoint ? [] : call('storage.setStorageOperatorMetadata', args)
  })
  const forDistribution = known.distributors.flatMap(({ metadata: before }) => {
    const args = { workerId, bucketId, metadata: OperatorMetadata.encode({ endpoint: distributor }) }
    return before?.nodeEndpoint === distributor ? [] : call('storage.setDistributionOperatorMetadata', args)
  })
  if (!forStorage.length && !forDistribution.length) return
  const [storageLead, distributionLead] = await leadKeys(accounts)
  await Promise.all([
    forStorage.length && chain.send(atomically(forStorage), storageLead.key),
    forDistribution.length && chain.send(atomically(forDistribution), distributionLead.key),
  ])
}

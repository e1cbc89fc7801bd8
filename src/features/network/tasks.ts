/** Which commands each part of the page offers, and what their forms start with. */
import type { Role } from '#protocol/network/command.ts'
import { distributionLead } from '#protocol/network/distribution-lead.ts'
import { toSizeText } from '#protocol/network/fields.ts'
import { distributionOperator, storageOperator } from '#protocol/network/operators.ts'
import { storageLead } from '#protocol/network/storage-lead.ts'
import { areasOf, isInvited, isRun, workerOf } from './nodes.ts'
import type { DistributionBucket, Distributor, Family, Health, NodeMetadata, Staff, StorageBucket } from './nodes.ts'
import type { Task, Texts } from './operations/send-command.ts'

export type Subject =
  | { kind: 'storage' | 'distribution' }
  | { kind: 'storageBucket'; bucket: StorageBucket; health?: Health }
  | { kind: 'family'; family: Family }
  | { kind: 'distributionBucket'; bucket: DistributionBucket }
  | { kind: 'distributor'; bucket: DistributionBucket; operator: Distributor; health?: Health }

export const yesNo = (value: boolean): string => (value ? 'yes' : 'no')

/** Those of the role's commands that are marked true. */
function offer<R extends Role>(
  role: R,
  commands: Partial<Record<keyof R['commands'], boolean>>,
  known: Pick<Task, 'fixed' | 'values'> = {},
): Task[] {
  return Object.entries(commands).flatMap(([name, isOffered]) =>
    isOffered ? { role, command: role.commands[name]!, ...known } : [],
  )
}

const detailsOf = (metadata: NodeMetadata, health?: Health): Texts => ({
  endpoint: metadata?.nodeEndpoint ?? undefined,
  capacity: health?.capacity ? toSizeText(BigInt(health.capacity)) : undefined,
  country: metadata?.nodeLocation?.countryCode ?? undefined,
  city: metadata?.nodeLocation?.city ?? undefined,
  latitude: metadata?.nodeLocation?.coordinates?.latitude.toString(),
  longitude: metadata?.nodeLocation?.coordinates?.longitude.toString(),
  extra: metadata?.extra ?? undefined,
})

function storageBucketTasks(bucket: StorageBucket, health: Health | undefined, { own, isLead }: Staff): Task[] {
  const fixed = { bucket: bucket.id }
  const workerId = workerOf(bucket)
  const isOwn = workerId !== null && own.includes(workerId)
  const values = {
    size: toSizeText(BigInt(bucket.dataObjectsSizeLimit)),
    files: bucket.dataObjectCountLimit,
    accepting: yesNo(bucket.acceptingNewBags),
  }
  return [
    ...offer(
      storageOperator,
      { 'accept-invitation': isOwn && isInvited(bucket), 'set-metadata': isOwn && isRun(bucket) },
      { fixed, values: detailsOf(bucket.operatorMetadata, health) },
    ),
    ...offer(
      storageLead,
      {
        'invite-operator': isLead && workerId === null,
        'cancel-invite': isLead && isInvited(bucket),
        'set-bucket-limits': isLead,
        'update-bucket-status': isLead,
        'remove-operator': isLead && isRun(bucket),
        'delete-bucket': isLead && bucket.dataObjectsCount === '0',
      },
      { fixed, values },
    ),
  ]
}

function familyTasks(family: Family, { isLead }: Staff): Task[] {
  const { region, description, latencyTestTargets } = family.metadata ?? {}
  const lists = Object.entries({ ...areasOf(family), targets: latencyTestTargets ?? [] })
  const values: Texts = {
    region: region ?? undefined,
    description: description ?? undefined,
    ...Object.fromEntries(lists.map(([name, items]) => [name, items.join(', ')])),
  }
  return offer(
    distributionLead,
    { 'create-bucket': isLead, 'set-bucket-family-metadata': isLead, 'delete-bucket-family': isLead },
    { fixed: { family: family.id }, values },
  )
}

const distributionBucketTasks = (bucket: DistributionBucket, { isLead }: Staff): Task[] =>
  offer(
    distributionLead,
    {
      'invite-bucket-operator': isLead,
      'update-bucket-status': isLead,
      'update-bucket-mode': isLead,
      'delete-bucket': isLead && bucket.operators.every(({ status }) => status === 'INVITED'),
    },
    {
      fixed: { bucket: bucket.id },
      values: { accepting: yesNo(bucket.acceptingNewBags), distributing: yesNo(bucket.distributing) },
    },
  )

function distributorTasks(bucketId: string, operator: Distributor, health: Health | undefined, staff: Staff): Task[] {
  const fixed = { bucket: bucketId, worker: String(operator.workerId) }
  const [isOwn, isActive] = [staff.own.includes(operator.workerId), operator.status === 'ACTIVE']
  return [
    ...offer(
      distributionOperator,
      { 'accept-invitation': isOwn && !isActive, 'set-metadata': isOwn && isActive },
      { fixed, values: detailsOf(operator.metadata, health) },
    ),
    ...offer(
      distributionLead,
      { 'cancel-invitation': staff.isLead && !isActive, 'remove-bucket-operator': staff.isLead && isActive },
      { fixed },
    ),
  ]
}

export function tasksFor(subject: Subject, staff: Staff): Task[] {
  switch (subject.kind) {
    case 'storage':
      return offer(storageLead, { 'create-bucket': staff.isLead, 'update-bag': staff.isLead })
    case 'distribution':
      return offer(distributionLead, { 'create-bucket-family': staff.isLead, 'update-bag': staff.isLead })
    case 'storageBucket':
      return storageBucketTasks(subject.bucket, subject.health, staff)
    case 'family':
      return familyTasks(subject.family, staff)
    case 'distributionBucket':
      return distributionBucketTasks(subject.bucket, staff)
    case 'distributor':
      return distributorTasks(subject.bucket.id, subject.operator, subject.health, staff)
  }
}

import { expect, test } from 'vitest'
import { distributionLead } from '#protocol/network/distribution-lead.ts'
import { distributionOperator, storageOperator } from '#protocol/network/operators.ts'
import { storageLead } from '#protocol/network/storage-lead.ts'
import { commandInput } from './operations/send-command.ts'
import { distributionRules, storageRules } from './rules.ts'
import { tasksFor } from './tasks.ts'

const storageBucket = (status: string, operatorMetadata = null) => ({
  kind: 'storageBucket',
  bucket: {
    id: '4',
    dataObjectsCount: '0',
    dataObjectsSizeLimit: '1000',
    dataObjectCountLimit: '10',
    operatorStatus: {
      __typename: `StorageBucketOperatorStatus${status}`,
      ...(status !== 'Missing' && { workerId: 3 }),
    },
    operatorMetadata,
  },
})

const bucket = { id: '0:0', operators: [] }
const SUBJECTS = [
  { kind: 'storage' },
  { kind: 'distribution' },
  ...['Missing', 'Invited', 'Active'].map((status) => storageBucket(status)),
  { kind: 'family', family: { id: '0' } },
  { kind: 'distributionBucket', bucket },
  ...['INVITED', 'ACTIVE'].map((status) => ({ kind: 'distributor', bucket, operator: { workerId: 3, status } })),
]

const offered = (own: number[], isLead: boolean) => SUBJECTS.flatMap((subject) => tasksFor(subject, { own, isLead }))
const commandsOf = (...roles) => new Set(roles.flatMap(({ commands }) => Object.values(commands)))
const commandsIn = (tasks) => new Set(tasks.map(({ command }) => command))

test('the page offers leads and operators each of their commands, and no other', async () => {
  const read = async (name: string) => (name.endsWith('Policies') ? { families: new Map() } : 0n)
  const rules = [...(await storageRules(read)), ...(await distributionRules(read))].map(({ task }) => task)
  expect(commandsIn([...offered([0], true), ...rules])).toEqual(commandsOf(storageLead, distributionLead))
  expect(commandsIn(offered([3], false))).toEqual(commandsOf(storageOperator, distributionOperator))
  expect(offered([5], false)).toEqual([])
})

test('an emptied field clears a detail only if the form showed it', () => {
  const metadata = { nodeEndpoint: 'https://node.test/', extra: 'Old' }
  const [task] = tasksFor(storageBucket('Active', metadata), { own: [3], isLead: false })
  const input = commandInput(task).parse({ endpoint: metadata.nodeEndpoint, extra: ' ', capacity: '', city: 'Lima' })
  expect(input).toEqual({ bucket: 4n, endpoint: metadata.nodeEndpoint, extra: null, city: 'Lima' })
})

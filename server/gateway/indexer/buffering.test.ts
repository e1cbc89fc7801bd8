import fc from 'fast-check'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { openTestDatabase } from '#server/testing/services.ts'
import { prepareIndex } from '../db/index-tables.ts'
import { buffering } from './buffering.ts'
import { add, find, insert, remove, update } from './rows.ts'

const database = await openTestDatabase()
await prepareIndex(database, '0x00')

const bucket = (id: string, n: number) => ({
  id,
  acceptingNewBags: n % 2 === 0,
  operatorStatus: { isTypeOf: 'StorageBucketOperatorStatusInvited' as const, workerId: n },
  dataObjectsSizeLimit: 2n ** 70n,
  dataObjectCountLimit: 0n,
  dataObjectsSize: BigInt(n),
  dataObjectsCount: 0n,
})

const STEPS = {
  find: async (db, id) => {
    const row = await find(db, 'StorageBucket', id)
    return row && { ...row, seq: undefined }
  },
  insert: (db, id, n) => insert(db, 'StorageBucket', bucket(id, n)),
  update: (db, id, n) =>
    update(db, 'StorageBucket', [id, 'a'], { dataObjectsSize: BigInt(n), acceptingNewBags: undefined }),
  add: (db, id, n) => add(db, 'StorageBucket', id, 'dataObjectsSize', n),
  remove: (db, id) => remove(db, 'StorageBucket', id),
  select: (db) => db.selectFrom('StorageBucket').select(['id', 'dataObjectsSize']).orderBy('seq').execute(),
  double: (db) => sql`update storage_bucket set data_objects_size = data_objects_size * 2`.execute(db).then(() => {}),
}

test('any run of reads and writes gives the same with buffers as without, or says that it cannot', async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.constantFrom('a', 'b', 'old'), fc.nat(9))
  let compared = 0
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), async (steps) => {
      async function outcome(around) {
        const tx = await database.startTransaction().execute()
        try {
          await insert(tx, 'StorageBucket', bucket('old', 1))
          const answers = []
          await around(tx, async (db) => {
            for (const [name, id, n] of steps) answers.push(await STEPS[name](db, id, n))
          })
          return [answers, await STEPS.select(tx)]
        } finally {
          await tx.rollback().execute()
        }
      }
      const buffered = await outcome(buffering).catch((error) => void expect(error.message).toMatch(/taken to be new/))
      if (!buffered) return
      expect(buffered).toEqual(await outcome((tx, work) => work(tx)))
      compared++
    }),
    { numRuns: 100 },
  )
  expect(compared).toBeGreaterThan(50)
})

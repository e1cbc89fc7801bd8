/** Where the runtime does what one would not guess. */
import { expect, test } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { channelBag } from '#protocol/ids.ts'
import { JOY } from '#protocol/joy.ts'
import { PEOPLE, Sandbox } from '../testing/sandbox.ts'
import { balanceOf, burn, slash } from './balances.ts'
import { channelAccount } from './bonds.ts'
import { setLock } from './locks.ts'
import { uploadObjects } from './storage/bags.ts'

const [lead, ann] = PEOPLE.map(({ address }) => address)

function start() {
  const sandbox = new Sandbox()
  sandbox.enter(100)
  const run = (name, args) => sandbox.run(lead, call(name, args))
  return { sandbox, rt: sandbox.rt, run, names: () => sandbox.rt.events.map(({ name }) => name) }
}

/** Member 0's channel 1, on one bucket. */
function withChannel() {
  const started = start()
  const { rt, run } = started
  run('storage.updateStorageBucketsVoucherMaxLimits', { newObjectsSize: 9n, newObjectsNumber: 9n })
  run('storage.createStorageBucket', { inviteWorker: null, acceptingNewBags: true, sizeLimit: 9n, objectsLimit: 9n })
  const params = {
    assets: null,
    meta: null,
    collaborators: new Map(),
    storageBuckets: new Set([0n]),
    distributionBuckets: new Set(),
    expectedChannelStateBloatBond: rt.db.content.channelStateBloatBondValue().get(),
    expectedDataObjectStateBloatBond: 0n,
  }
  expect(run('content.createChannel', { channelOwner: { Member: 0n }, params })).toBeNull()
  started.sandbox.enter(101)
  return started
}

test('a burn that closes an account is reported last, and without the dust that it takes', () => {
  const { rt, names } = start()
  const amount = balanceOf(rt, ann).free - 5n
  burn(rt, ann, amount)
  expect(names()).toEqual(['system.KilledAccount', 'balances.Withdraw'])
  expect([eventNamed(rt.events, 'balances.Withdraw').amount, balanceOf(rt, ann).free]).toEqual([amount, 0n])
})

test('a slash leaves a locked account open, and is reported even when it takes nothing', () => {
  const { rt } = start()
  const [{ free }, least] = [balanceOf(rt, ann), rt.constants.balances.existentialDeposit]
  setLock(rt, ann, { id: textToHex('boundsta'), amount: 1n, reasons: 'All' })
  slash(rt, ann, free)
  slash(rt, ann, 1n)
  expect(rt.events.map(({ data }) => data.amount)).toEqual([free - least, 0n])
})

test('an upload is paid for before its voucher changes', () => {
  const { rt, names } = withChannel()
  uploadObjects(rt, {
    bagId: channelBag(1n),
    objectCreationList: [{ size: 1n, ipfsContentId: textToHex('a'.repeat(46)) }],
    stateBloatBondSourceAccountId: lead,
    expectedDataSizeFee: rt.db.storage.dataObjectPerMegabyteFee().get(),
    expectedDataObjectStateBloatBond: rt.db.storage.dataObjectStateBloatBondValue().get(),
  })
  expect(names().slice(-3)).toEqual(['balances.Withdraw', 'storage.VoucherChanged', 'storage.DataObjectsUploaded'])
})

test('an owner withdraws what was paid to a channel, but not its deposit', () => {
  const { rt, run } = withChannel()
  const before = balanceOf(rt, lead).free
  const withdraw = (amount) =>
    run('content.withdrawFromChannelBalance', { actor: { Member: 0n }, channelId: 1n, amount })
  expect(run('balances.transfer', { dest: channelAccount(1n), value: JOY })).toBeNull()
  expect([withdraw(0n), withdraw(JOY + 1n), withdraw(JOY)]).toEqual([
    'content.WithdrawFromChannelAmountIsZero',
    'content.WithdrawalAmountExceedsChannelAccountWithdrawableBalance',
    null,
  ])
  expect(balanceOf(rt, lead).free).toBe(before)
})

test('an unstaking period that overflows the block number ends at once', () => {
  const { sandbox, rt, run, names } = start()
  rt.db.forumWorkingGroup.workerById(0n).patch({ jobUnstakingPeriod: 2 ** 32 - 1 })
  run('forumWorkingGroup.leaveRole', { workerId: 0n, rationale: null })
  sandbox.enter(101)
  expect(names()).toEqual(['forumWorkingGroup.LeaderUnset', 'forumWorkingGroup.WorkerExited'])
})

test('a reward that overflows wraps round', () => {
  const { sandbox, rt } = start()
  const { rewardPeriod } = rt.constants.forumWorkingGroup
  rt.db.forumWorkingGroup.workerById(0n).patch({ rewardPerBlock: 2n ** 127n + 1n })
  sandbox.enter(rewardPeriod)
  expect(eventNamed(rt.events, 'forumWorkingGroup.RewardPaid').amount).toBe(BigInt(rewardPeriod))
})

/** What happens to a group's workers by itself, as blocks pass. */
import type { Address } from '#protocol/address.ts'
import { min } from '#protocol/chain/funds.ts'
import type { Group, Worker } from '#protocol/chain/pallets/working-group.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { mint } from '../balances.ts'
import { setStake } from './stakes.ts'

/** Pays as much as the budget holds, and returns that amount. */
export function payFromBudget(rt: Runtime, group: Group, account: Address, owed: bigint): bigint {
  const budget = rt.db[group].budget()
  const amount = min(owed, budget.get())
  budget.set(budget.get() - amount)
  mint(rt, account, amount)
  return amount
}

function pay(
  rt: Runtime,
  group: Group,
  workerId: bigint,
  worker: Worker,
  owed: bigint,
  paymentType: 'RegularReward' | 'MissedReward',
): bigint {
  const amount = payFromBudget(rt, group, worker.rewardAccountId, owed)
  if (amount) rt.emit(`${group}.RewardPaid`, { workerId, accountId: worker.rewardAccountId, amount, paymentType })
  return amount
}

function setMissedReward(rt: Runtime, group: Group, workerId: bigint, amount: bigint): void {
  const missedReward = BigInt.asUintN(128, amount) || null
  rt.db[group].workerById(workerId).patch({ missedReward })
  rt.emit(`${group}.NewMissedRewardLevelReached`, { workerId, missedReward })
}

function payMissedReward(rt: Runtime, group: Group, workerId: bigint, worker: Worker): void {
  if (!worker.missedReward) return
  const paid = pay(rt, group, workerId, worker, worker.missedReward, 'MissedReward')
  if (paid) setMissedReward(rt, group, workerId, worker.missedReward - paid)
}

function payReward(rt: Runtime, group: Group, workerId: bigint, worker: Worker, period: number): void {
  if (worker.rewardPerBlock === null) return
  const blocks = Math.min(period, rt.blockNumber - worker.createdAt)
  const owed = BigInt.asUintN(128, worker.rewardPerBlock * BigInt(blocks))
  const unpaid = owed - pay(rt, group, workerId, worker, owed, 'RegularReward')
  if (unpaid) setMissedReward(rt, group, workerId, (worker.missedReward ?? 0n) + unpaid)
  else payMissedReward(rt, group, workerId, worker)
}

export function removeWorker(rt: Runtime, group: Group, workerId: bigint, worker: Worker): void {
  const db = rt.db[group]
  if (db.currentLead().get() === workerId) {
    db.currentLead().remove()
    rt.emit(`${group}.LeaderUnset`, {})
  }
  payMissedReward(rt, group, workerId, worker)
  db.workerById(workerId).remove()
  db.activeWorkerCount().set(Math.max(db.activeWorkerCount().get() - 1, 0))
  setStake(rt, group, worker.stakingAccountId, 0n)
}

/** The runtime's sums wrap round here, so a worker with a period near 2³² leaves at once. */
const hasLeft = ({ startedLeavingAt, jobUnstakingPeriod }: Worker, blockNumber: number): boolean =>
  startedLeavingAt !== null && (startedLeavingAt + jobUnstakingPeriod) % 2 ** 32 <= blockNumber

export function runPayroll(rt: Runtime, group: Group): void {
  const { workerById } = rt.db[group]
  for (const [workerId, worker] of workerById.entries()) {
    if (!hasLeft(worker, rt.blockNumber)) continue
    removeWorker(rt, group, workerId, worker)
    rt.emit(`${group}.WorkerExited`, { workerId })
  }

  const period = Math.max(rt.constants[group].rewardPeriod, 1)
  if (rt.blockNumber % period) return
  for (const [workerId, worker] of workerById.entries()) payReward(rt, group, workerId, worker, period)
}

import { idInGroup } from '#protocol/ids.ts'
import type { Database } from '../../../db/tables.ts'
import { forEachGroup, type EventContext } from '../../handler.ts'
import { add, update } from '../../rows.ts'

export const workerHandlers = forEachGroup((group) => {
  const idOf = (workerId: bigint): string => idInGroup(group, workerId)
  const addToBudget = (db: Database, amount: bigint): Promise<void> => add(db, 'WorkingGroup', group, 'budget', amount)
  const ended =
    (isTypeOf: 'WorkerStatusLeft' | 'WorkerStatusTerminated') =>
    ({ db }: EventContext, { workerId }: { workerId: bigint }) =>
      update(db, 'Worker', idOf(workerId), { status: { isTypeOf }, isActive: false, stake: 0n, rewardPerBlock: 0n })

  return {
    LeaderSet: ({ db }, { workerId }) => update(db, 'WorkingGroup', group, { leaderId: idOf(workerId) }),
    LeaderUnset: ({ db }) => update(db, 'WorkingGroup', group, { leaderId: null }),

    WorkerStartedLeaving: ({ db }, { workerId }) =>
      update(db, 'Worker', idOf(workerId), { status: { isTypeOf: 'WorkerStatusLeaving' } }),
    WorkerExited: ended('WorkerStatusLeft'),
    TerminatedWorker: ended('WorkerStatusTerminated'),
    TerminatedLeader: ended('WorkerStatusTerminated'),

    WorkerRoleAccountUpdated: ({ db }, { workerId, newRoleAccountId }) =>
      update(db, 'Worker', idOf(workerId), { roleAccount: newRoleAccountId }),
    WorkerRewardAccountUpdated: ({ db }, { workerId, newRewardAccountId }) =>
      update(db, 'Worker', idOf(workerId), { rewardAccount: newRewardAccountId }),
    WorkerRewardAmountUpdated: ({ db }, { workerId, rewardPerBlock }) =>
      update(db, 'Worker', idOf(workerId), { rewardPerBlock: rewardPerBlock ?? 0n }),
    NewMissedRewardLevelReached: ({ db }, { workerId, missedReward }) =>
      update(db, 'Worker', idOf(workerId), { missingRewardAmount: missedReward }),

    StakeIncreased: ({ db }, { workerId, stakeBalanceDelta }) =>
      add(db, 'Worker', idOf(workerId), 'stake', stakeBalanceDelta),
    StakeDecreased: ({ db }, { workerId, stakeBalanceDelta }) =>
      add(db, 'Worker', idOf(workerId), 'stake', -stakeBalanceDelta),
    StakeSlashed: ({ db }, { workerId, slashed }) => add(db, 'Worker', idOf(workerId), 'stake', -slashed),

    BudgetSet: ({ db }, { newBudget }) => update(db, 'WorkingGroup', group, { budget: newBudget }),
    WorkingGroupBudgetFunded: ({ db }, { amount }) => addToBudget(db, amount),
    BudgetSpending: ({ db }, { amount }) => addToBudget(db, -amount),
    VestedBudgetSpending: ({ db }, { vestingSchedule }) => addToBudget(db, -vestingSchedule.locked),
    RewardPaid: ({ db }, { amount }) => addToBudget(db, -amount),
  }
})

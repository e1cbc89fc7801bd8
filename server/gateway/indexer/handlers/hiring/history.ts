import { hexToText, type Hex } from '#protocol/bytes.ts'
import type { EventData } from '#protocol/chain/runtime.ts'
import { eventId, idInGroup } from '#protocol/ids.ts'
import { forEachGroup, type EventContext } from '../../handler.ts'
import { insert } from '../../rows.ts'

const reasonIn = (rationale: Hex | null): string | null => (rationale && hexToText(rationale)) || null

export const groupHistoryHandlers = forEachGroup((group) => {
  const inGroup = ({ time, block, index }: EventContext) => ({
    id: `OLYMPIA-${eventId(block, index)}`,
    createdAt: time,
    inBlock: block,
    indexInBlock: index,
    groupId: group,
  })
  const ofWorker = (context: EventContext, workerId: bigint) => ({
    ...inGroup(context),
    workerId: idInGroup(group, workerId),
  })
  const terminated = (
    context: EventContext,
    { workerId, penalty, rationale }: EventData<'forumWorkingGroup.TerminatedWorker'>,
  ): Promise<void> =>
    insert(context.db, 'TerminatedWorkerEvent', {
      ...ofWorker(context, workerId),
      penalty,
      rationale: reasonIn(rationale),
    })

  return {
    RewardPaid: (context, { workerId, accountId, amount, paymentType }) =>
      insert(context.db, 'RewardPaidEvent', {
        ...ofWorker(context, workerId),
        rewardAccount: accountId,
        amount,
        paymentType: paymentType === 'MissedReward' ? 'MISSED' : 'REGULAR',
      }),
    NewMissedRewardLevelReached: (context, { workerId, missedReward }) =>
      insert(context.db, 'NewMissedRewardLevelReachedEvent', {
        ...ofWorker(context, workerId),
        newMissedRewardAmount: missedReward ?? 0n,
      }),
    WorkerRewardAmountUpdated: (context, { workerId, rewardPerBlock }) =>
      insert(context.db, 'WorkerRewardAmountUpdatedEvent', {
        ...ofWorker(context, workerId),
        newRewardPerBlock: rewardPerBlock ?? 0n,
      }),

    StakeIncreased: (context, { workerId, stakeBalanceDelta: amount }) =>
      insert(context.db, 'StakeIncreasedEvent', { ...ofWorker(context, workerId), amount }),
    StakeDecreased: (context, { workerId, stakeBalanceDelta: amount }) =>
      insert(context.db, 'StakeDecreasedEvent', { ...ofWorker(context, workerId), amount }),
    StakeSlashed: (context, { workerId, requested, slashed, rationale }) =>
      insert(context.db, 'StakeSlashedEvent', {
        ...ofWorker(context, workerId),
        requestedAmount: requested,
        slashedAmount: slashed,
        rationale: reasonIn(rationale),
      }),

    WorkerStartedLeaving: (context, { workerId, rationale }) =>
      insert(context.db, 'WorkerStartedLeavingEvent', {
        ...ofWorker(context, workerId),
        rationale: reasonIn(rationale),
      }),
    WorkerExited: (context, { workerId }) => insert(context.db, 'WorkerExitedEvent', ofWorker(context, workerId)),
    TerminatedWorker: terminated,
    TerminatedLeader: terminated,

    BudgetSpending: (context, { accountId, amount, rationale }) =>
      insert(context.db, 'BudgetSpendingEvent', {
        ...inGroup(context),
        reciever: accountId,
        amount,
        rationale: reasonIn(rationale),
      }),
    WorkingGroupBudgetFunded: (context, { memberId, amount, rationale }) =>
      insert(context.db, 'BudgetFundedEvent', {
        ...inGroup(context),
        memberId: String(memberId),
        amount,
        rationale: hexToText(rationale),
      }),
  }
})

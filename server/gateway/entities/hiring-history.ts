/** What happened to a working group's workers and budget. */
import { bigInt, dateTime, documented, governance, int, one, oneOf, optional, string } from './entity.ts'

const inGroup = { createdAt: dateTime, inBlock: int, indexInBlock: int, group: one('WorkingGroup') }
const ofWorker = { ...inGroup, worker: one('Worker') }
const rationale = optional(string)

export const hiringHistoryEntities = {
  RewardPaidEvent: governance('A worker was paid from the budget.', {
    ...ofWorker,
    rewardAccount: string,
    amount: bigInt,
    paymentType: documented('`MISSED` makes up for an earlier one.', oneOf('RewardPaymentType', ['REGULAR', 'MISSED'])),
  }),

  NewMissedRewardLevelReachedEvent: governance('What a group owes a worker rose or fell.', {
    ...ofWorker,
    newMissedRewardAmount: bigInt,
  }),

  WorkerRewardAmountUpdatedEvent: governance('A worker’s reward was changed.', {
    ...ofWorker,
    newRewardPerBlock: bigInt,
  }),

  StakeIncreasedEvent: governance('A worker added to their stake.', { ...ofWorker, amount: bigInt }),

  StakeDecreasedEvent: governance('Part of a worker’s stake was unlocked.', { ...ofWorker, amount: bigInt }),

  StakeSlashedEvent: governance('Part of a worker’s stake was destroyed.', {
    ...ofWorker,
    requestedAmount: bigInt,
    slashedAmount: bigInt,
    rationale,
  }),

  WorkerStartedLeavingEvent: governance('A worker gave notice.', { ...ofWorker, rationale }),

  WorkerExitedEvent: governance('A worker’s notice ran out, which unlocked their stake.', ofWorker),

  TerminatedWorkerEvent: governance('A worker was dismissed, or the council dismissed the lead.', {
    ...ofWorker,
    penalty: optional(bigInt),
    rationale,
  }),

  BudgetSpendingEvent: governance('The lead paid someone from the budget.', {
    ...inGroup,
    reciever: documented('The account that was paid. The spelling is the query node’s.', string),
    amount: bigInt,
    rationale,
  }),

  BudgetFundedEvent: governance('A member gave to the budget.', {
    ...inGroup,
    member: one('Membership'),
    amount: bigInt,
    rationale: string,
  }),
}

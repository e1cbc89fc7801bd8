import { textToHex } from '../../bytes.ts'
import { account, bytes, hash, map, oneOf, option, set, struct, u32, u64, u128, type Value } from '../../scale/types.ts'
import { constant, maybeStored, pallet, stored } from '../pallet.ts'
import { lockId } from './balances.ts'

const workerId = u64
const rationale = option(bytes)
const rewardPerBlock = option(u128)

const openingType = oneOf('OpeningType', ['Leader', 'Regular'])
export type OpeningType = Value<typeof openingType>

const stakePolicy = struct('StakePolicy', { stakeAmount: u128, leavingUnstakingPeriod: u32 })

const opening = struct('Opening', {
  openingType,
  created: u32,
  descriptionHash: hash,
  stakePolicy,
  rewardPerBlock,
  creationStake: u128,
})
export type Opening = Value<typeof opening>

const applicationParams = struct('ApplyOnOpeningParams', {
  memberId: u64,
  openingId: u64,
  roleAccountId: account,
  rewardAccountId: account,
  description: bytes,
  stakeParameters: struct('StakeParameters', { stake: u128, stakingAccountId: account }),
})

const application = struct('JobApplication', {
  roleAccountId: account,
  rewardAccountId: account,
  stakingAccountId: account,
  memberId: u64,
  descriptionHash: hash,
  openingId: u64,
})

const worker = struct('GroupWorker', {
  memberId: u64,
  roleAccountId: account,
  stakingAccountId: account,
  rewardAccountId: account,
  startedLeavingAt: option(u32),
  jobUnstakingPeriod: u32,
  rewardPerBlock,
  missedReward: option(u128),
  createdAt: u32,
})
export type Worker = Value<typeof worker>

const newOpening = { description: bytes, openingType, stakePolicy, rewardPerBlock }
const termination = { workerId, penalty: option(u128), rationale }
const stakeChange = { workerId, stakeBalanceDelta: u128 }
const spending = { accountId: account, amount: u128, rationale }
const vestingSchedule = struct('VestingInfo', { locked: u128, perBlock: u128, startingBlock: u32 })
const funding = { memberId: u64, amount: u128, rationale: bytes }

const shared = {
  calls: {
    addOpening: [0, newOpening],
    applyOnOpening: [1, { p: applicationParams }],
    fillOpening: [2, { openingId: u64, successfulApplicationIds: set(u64) }],
    updateRoleAccount: [3, { workerId, newRoleAccountId: account }],
    leaveRole: [4, { workerId, rationale }],
    terminateRole: [5, termination],
    slashStake: [6, { workerId, penalty: u128, rationale }],
    decreaseStake: [7, stakeChange],
    increaseStake: [8, stakeChange],
    withdrawApplication: [9, { applicationId: u64 }],
    cancelOpening: [10, { openingId: u64 }],
    setBudget: [11, { newBudget: u128 }],
    updateRewardAccount: [12, { workerId, newRewardAccountId: account }],
    updateRewardAmount: [13, { workerId, rewardPerBlock }],
    setStatusText: [14, { statusText: option(bytes) }],
    spendFromBudget: [15, spending],
    fundWorkingGroupBudget: [17, funding],
    leadRemark: [18, { msg: bytes }],
    workerRemark: [19, { workerId, msg: bytes }],
  },
  events: {
    OpeningAdded: [0, { openingId: u64, ...newOpening }],
    AppliedOnOpening: [1, { params: applicationParams, applicationId: u64 }],
    OpeningFilled: [2, { openingId: u64, workerIdByApplication: map(u64, u64), successfulApplicationIds: set(u64) }],
    LeaderSet: [3, { workerId }],
    WorkerRoleAccountUpdated: [4, { workerId, newRoleAccountId: account }],
    LeaderUnset: [5, {}],
    WorkerExited: [6, { workerId }],
    WorkerStartedLeaving: [7, { workerId, rationale }],
    TerminatedWorker: [8, termination],
    TerminatedLeader: [9, termination],
    StakeSlashed: [10, { workerId, slashed: u128, requested: u128, rationale }],
    StakeDecreased: [11, stakeChange],
    StakeIncreased: [12, stakeChange],
    ApplicationWithdrawn: [13, { applicationId: u64 }],
    OpeningCanceled: [14, { openingId: u64 }],
    BudgetSet: [15, { newBudget: u128 }],
    WorkerRewardAccountUpdated: [16, { workerId, newRewardAccountId: account }],
    WorkerRewardAmountUpdated: [17, { workerId, rewardPerBlock }],
    StatusTextChanged: [18, { statusTextHash: hash, statusText: option(bytes) }],
    VestedBudgetSpending: [19, { accountId: account, vestingSchedule, rationale }],
    BudgetSpending: [20, spending],
    RewardPaid: [
      21,
      {
        workerId,
        accountId: account,
        amount: u128,
        paymentType: oneOf('RewardPaymentType', ['MissedReward', 'RegularReward']),
      },
    ],
    NewMissedRewardLevelReached: [22, { workerId, missedReward: option(u128) }],
    WorkingGroupBudgetFunded: [23, funding],
    LeadRemarked: [24, { msg: bytes }],
    WorkerRemarked: [25, { workerId, msg: bytes }],
  },
  errors: {
    StakeBalanceCannotBeZero: 1,
    OpeningDoesNotExist: 2,
    CannotHireMultipleLeaders: 3,
    WorkerApplicationDoesNotExist: 4,
    MaxActiveWorkerNumberExceeded: 5,
    SuccessfulWorkerApplicationDoesNotExist: 6,
    CannotHireLeaderWhenLeaderExists: 7,
    IsNotLeadAccount: 8,
    CurrentLeadNotSet: 9,
    WorkerDoesNotExist: 10,
    SignerIsNotWorkerRoleAccount: 12,
    BelowMinimumStakes: 13,
    InsufficientBalanceToCoverStake: 14,
    ApplicationStakeDoesntMatchOpening: 15,
    OriginIsNotApplicant: 16,
    WorkerIsLeaving: 17,
    CannotRewardWithZero: 18,
    InvalidStakingAccountForMember: 19,
    ConflictStakesOnAccount: 20,
    WorkerHasNoReward: 21,
    UnstakingPeriodLessThanMinimum: 22,
    CannotSpendZero: 23,
    InsufficientBudgetForSpending: 24,
    NoApplicationsProvided: 25,
    CannotDecreaseStakeDeltaGreaterThanStake: 26,
    ApplicationsNotForOpening: 27,
    InsufficientTokensForFunding: 29,
    ZeroTokensFunding: 30,
  },
  storage: {
    nextOpeningId: stored([], u64),
    openingById: stored([u64], opening, {
      openingType: 'Regular',
      created: 0,
      descriptionHash: `0x${'00'.repeat(32)}`,
      stakePolicy: { stakeAmount: 0n, leavingUnstakingPeriod: 0 },
      rewardPerBlock: null,
      creationStake: 0n,
    }),
    activeWorkerCount: stored([], u32),
    applicationById: maybeStored([u64], application),
    nextApplicationId: stored([], u64),
    nextWorkerId: stored([], u64),
    workerById: maybeStored([u64], worker),
    currentLead: maybeStored([], u64),
    budget: stored([], u128),
    statusTextHash: stored([], hash),
  },
} as const

const instance = (number: number, lock: string, rewardPeriod: number, maxWorkers = 30) =>
  pallet({
    ...shared,
    index: 31 + number,
    storagePrefix: `Instance${number}WorkingGroup`,
    constants: {
      maxWorkerNumberLimit: constant(u32, maxWorkers),
      minUnstakingPeriodLimit: constant(u32, 288_000),
      minimumApplicationStake: constant(u128, 3_333_333_333_320n),
      leaderOpeningStake: constant(u128, 16_666_666_666_600n),
      rewardPeriod: constant(u32, rewardPeriod),
      stakingHandlerLockId: constant(lockId, textToHex(lock)),
    },
  })

export const workingGroups = {
  forumWorkingGroup: instance(1, 'wg-forum', 14_410),
  storageWorkingGroup: instance(2, 'wg-storg', 14_420, 50),
  contentWorkingGroup: instance(3, 'wg-contt', 14_430),
  operationsWorkingGroupAlpha: instance(4, 'wg-opera', 14_460),
  appWorkingGroup: instance(5, 'wg-appli', 14_450),
  membershipWorkingGroup: instance(6, 'wg-membr', 14_440),
  operationsWorkingGroupBeta: instance(7, 'wg-operb', 14_470),
  operationsWorkingGroupGamma: instance(8, 'wg-operg', 14_480),
  distributionWorkingGroup: instance(9, 'wg-distr', 14_490, 50),
}

export type Group = keyof typeof workingGroups

export const GROUPS = Object.keys(workingGroups) as Group[]

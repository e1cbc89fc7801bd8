import type { Hex } from '#protocol/bytes.ts'
import type { Group, Worker } from '#protocol/chain/pallets/working-group.ts'
import { ensure } from '../../runtime/errors.ts'
import { ROOT, type Handlers, type Runtime } from '../../runtime/runtime.ts'
import { controlledMember } from '../members/auth.ts'
import { managedWorker, signedLead, signedWorker, workerById } from './auth.ts'
import { removeWorker } from './payroll.ts'
import { ensureCanStake, setStake, slashStake, stakeOf } from './stakes.ts'

export function workerCalls(group: Group) {
  const ensureStaying = (worker: Worker): void => ensure(worker.startedLeavingAt === null, `${group}.WorkerIsLeaving`)

  function penalise(rt: Runtime, workerId: bigint, worker: Worker, requested: bigint, rationale: Hex | null): void {
    const slashed = slashStake(rt, group, worker.stakingAccountId, requested)
    rt.emit(`${group}.StakeSlashed`, { workerId, slashed, requested, rationale })
  }

  return {
    updateRoleAccount(rt, signer, args) {
      const worker = workerById(rt, group, args.workerId)
      controlledMember(rt, signer, worker.memberId)
      ensureStaying(worker)
      rt.db[group].workerById(args.workerId).patch({ roleAccountId: args.newRoleAccountId })
      rt.emit(`${group}.WorkerRoleAccountUpdated`, args)
    },

    updateRewardAccount(rt, signer, args) {
      ensure(signedWorker(rt, group, signer, args.workerId).rewardPerBlock !== null, `${group}.WorkerHasNoReward`)
      rt.db[group].workerById(args.workerId).patch({ rewardAccountId: args.newRewardAccountId })
      rt.emit(`${group}.WorkerRewardAccountUpdated`, args)
    },

    updateRewardAmount(rt, origin, args) {
      managedWorker(rt, group, origin, args.workerId)
      rt.db[group].workerById(args.workerId).patch({ rewardPerBlock: args.rewardPerBlock })
      rt.emit(`${group}.WorkerRewardAmountUpdated`, args)
    },

    leaveRole(rt, signer, args) {
      ensureStaying(signedWorker(rt, group, signer, args.workerId))
      rt.db[group].workerById(args.workerId).patch({ startedLeavingAt: rt.blockNumber })
      rt.emit(`${group}.WorkerStartedLeaving`, args)
    },

    terminateRole(rt, origin, args) {
      const { workerId, penalty, rationale } = args
      const worker = managedWorker(rt, group, origin, workerId)
      if (penalty !== null) penalise(rt, workerId, worker, penalty, rationale)
      removeWorker(rt, group, workerId, worker)
      rt.emit(origin === ROOT ? `${group}.TerminatedLeader` : `${group}.TerminatedWorker`, args)
    },

    slashStake(rt, origin, { workerId, penalty, rationale }) {
      const worker = managedWorker(rt, group, origin, workerId)
      ensure(penalty, `${group}.StakeBalanceCannotBeZero`)
      penalise(rt, workerId, worker, penalty, rationale)
    },

    decreaseStake(rt, origin, args) {
      const worker = managedWorker(rt, group, origin, args.workerId)
      ensureStaying(worker)
      ensure(args.stakeBalanceDelta, `${group}.StakeBalanceCannotBeZero`)
      const left = stakeOf(rt, group, worker.stakingAccountId) - args.stakeBalanceDelta
      ensure(left > 0n, `${group}.CannotDecreaseStakeDeltaGreaterThanStake`)
      setStake(rt, group, worker.stakingAccountId, left)
      rt.emit(`${group}.StakeDecreased`, args)
    },

    increaseStake(rt, signer, args) {
      const worker = signedWorker(rt, group, signer, args.workerId)
      const account = worker.stakingAccountId
      ensureStaying(worker)
      ensure(args.stakeBalanceDelta, `${group}.StakeBalanceCannotBeZero`)
      ensureCanStake(rt, group, account, args.stakeBalanceDelta)
      setStake(rt, group, account, stakeOf(rt, group, account) + args.stakeBalanceDelta)
      rt.emit(`${group}.StakeIncreased`, args)
    },

    leadRemark(rt, signer, args) {
      signedLead(rt, group, signer)
      rt.emit(`${group}.LeadRemarked`, args)
    },

    workerRemark(rt, signer, args) {
      signedWorker(rt, group, signer, args.workerId)
      rt.emit(`${group}.WorkerRemarked`, args)
    },
  } satisfies Handlers<'forumWorkingGroup'>
}

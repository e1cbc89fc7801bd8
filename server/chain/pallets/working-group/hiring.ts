import type { Address } from '#protocol/address.ts'
import { rivalLock } from '#protocol/chain/funds.ts'
import type { Group, Opening, OpeningType, Worker } from '#protocol/chain/pallets/working-group.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import { ensureRoot, hashOf, type Handlers, type Runtime } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { locksOf } from '../locks.ts'
import { controlledMember } from '../members/auth.ts'
import { bindingTo } from '../members/staking-accounts.ts'
import { signedLead } from './auth.ts'
import { ensureCanStake, setStake, stakeOf } from './stakes.ts'

export function hiringCalls(group: Group) {
  const openingById = (rt: Runtime, openingId: bigint): Opening =>
    rt.db[group].openingById(openingId).find() ?? fail(`${group}.OpeningDoesNotExist`)

  /** The lead for a worker's opening. For the lead's own it is the council, which has no stake: null. */
  function employer(rt: Runtime, origin: Address, type: OpeningType): Worker | null {
    if (type === 'Regular') return signedLead(rt, group, origin)
    ensureRoot(origin)
    return null
  }

  /** Applications stay, with their stakes locked, until each applicant withdraws. */
  function close(rt: Runtime, lead: Worker | null, openingId: bigint, opening: Opening): void {
    if (lead)
      setStake(rt, group, lead.stakingAccountId, stakeOf(rt, group, lead.stakingAccountId) - opening.creationStake)
    rt.db[group].openingById(openingId).remove()
  }

  return {
    addOpening(rt, origin, args) {
      const { stakePolicy, rewardPerBlock } = args
      const limits = rt.constants[group]
      const lead = employer(rt, origin, args.openingType)
      ensure(stakePolicy.stakeAmount >= limits.minimumApplicationStake, `${group}.BelowMinimumStakes`)
      ensure(
        stakePolicy.leavingUnstakingPeriod >= limits.minUnstakingPeriodLimit,
        `${group}.UnstakingPeriodLessThanMinimum`,
      )
      ensure(rewardPerBlock !== 0n, `${group}.CannotRewardWithZero`)

      const creationStake = lead ? limits.leaderOpeningStake : 0n
      if (lead) {
        const stake = stakeOf(rt, group, lead.stakingAccountId) + creationStake
        ensureCanStake(rt, group, lead.stakingAccountId, stake)
        setStake(rt, group, lead.stakingAccountId, stake)
      }
      const openingId = takeId(rt.db[group].nextOpeningId())
      rt.db[group]
        .openingById(openingId)
        .set({ ...args, created: rt.blockNumber, descriptionHash: hashOf(args.description), creationStake })
      rt.emit(`${group}.OpeningAdded`, { openingId, ...args })
    },

    applyOnOpening(rt, signer, { p: params }) {
      const { stake, stakingAccountId } = params.stakeParameters
      controlledMember(rt, signer, params.memberId)
      const opening = openingById(rt, params.openingId)
      ensure(stake >= opening.stakePolicy.stakeAmount, `${group}.ApplicationStakeDoesntMatchOpening`)
      ensure(bindingTo(rt, stakingAccountId, params.memberId)?.confirmed, `${group}.InvalidStakingAccountForMember`)
      ensure(!rivalLock(locksOf(rt, stakingAccountId)), `${group}.ConflictStakesOnAccount`)
      ensureCanStake(rt, group, stakingAccountId, stake)

      setStake(rt, group, stakingAccountId, stake)
      const applicationId = takeId(rt.db[group].nextApplicationId())
      rt.db[group]
        .applicationById(applicationId)
        .set({ ...params, stakingAccountId, descriptionHash: hashOf(params.description) })
      rt.emit(`${group}.AppliedOnOpening`, { params, applicationId })
    },

    fillOpening(rt, origin, { openingId, successfulApplicationIds }) {
      const db = rt.db[group]
      const opening = openingById(rt, openingId)
      const lead = employer(rt, origin, opening.openingType)
      const workerCount = db.activeWorkerCount().get() + successfulApplicationIds.size
      ensure(workerCount <= rt.constants[group].maxWorkerNumberLimit, `${group}.MaxActiveWorkerNumberExceeded`)
      ensure(lead ?? !db.currentLead().exists(), `${group}.CannotHireLeaderWhenLeaderExists`)
      ensure(successfulApplicationIds.size, `${group}.NoApplicationsProvided`)
      const applications = [...successfulApplicationIds].map((id) => ({
        id,
        ...(db.applicationById(id).get() ?? fail(`${group}.SuccessfulWorkerApplicationDoesNotExist`)),
      }))
      ensure(
        applications.every((application) => application.openingId === openingId),
        `${group}.ApplicationsNotForOpening`,
      )
      ensure(lead ?? applications.length === 1, `${group}.CannotHireMultipleLeaders`)

      close(rt, lead, openingId, opening)
      db.activeWorkerCount().set(workerCount)
      const workerIdByApplication = new Map<bigint, bigint>()
      for (const application of applications) {
        const workerId = takeId(db.nextWorkerId())
        db.workerById(workerId).set({
          ...application,
          startedLeavingAt: null,
          jobUnstakingPeriod: opening.stakePolicy.leavingUnstakingPeriod,
          rewardPerBlock: opening.rewardPerBlock,
          missedReward: null,
          createdAt: rt.blockNumber,
        })
        db.applicationById(application.id).remove()
        workerIdByApplication.set(application.id, workerId)
        if (!lead) {
          db.currentLead().set(workerId)
          rt.emit(`${group}.LeaderSet`, { workerId })
        }
      }
      rt.emit(`${group}.OpeningFilled`, { openingId, workerIdByApplication, successfulApplicationIds })
    },

    cancelOpening(rt, origin, { openingId }) {
      const opening = openingById(rt, openingId)
      close(rt, employer(rt, origin, opening.openingType), openingId, opening)
      rt.emit(`${group}.OpeningCanceled`, { openingId })
    },

    withdrawApplication(rt, signer, { applicationId }) {
      const cell = rt.db[group].applicationById(applicationId)
      const application = cell.get() ?? fail(`${group}.WorkerApplicationDoesNotExist`)
      ensure(application.roleAccountId === signer, `${group}.OriginIsNotApplicant`)
      setStake(rt, group, application.stakingAccountId, 0n)
      cell.remove()
      rt.emit(`${group}.ApplicationWithdrawn`, { applicationId })
    },
  } satisfies Handlers<'forumWorkingGroup'>
}

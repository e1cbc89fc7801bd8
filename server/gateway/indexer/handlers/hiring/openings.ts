import { idInGroup } from '#protocol/ids.ts'
import type { Database } from '../../../db/tables.ts'
import { forEachGroup, toInt } from '../../handler.ts'
import { find, insert, update } from '../../rows.ts'
import { addAnswers, addMetadata } from './metadata.ts'
import { IS_PENDING, placeApplication } from './rules.ts'

async function closeOpening(db: Database, openingId: string, outcome: 'Filled' | 'Cancelled'): Promise<void> {
  await update(db, 'WorkingGroupOpening', openingId, { status: { isTypeOf: `OpeningStatus${outcome}` } })
  await db
    .updateTable('WorkingGroupApplication')
    .set({ status: { isTypeOf: outcome === 'Filled' ? 'ApplicationStatusRejected' : 'ApplicationStatusCancelled' } })
    .where('openingId', '=', openingId)
    .where(IS_PENDING)
    .execute()
}

export const openingHandlers = forEachGroup((group) => ({
  async OpeningAdded({ db, time, block }, { openingId, description, openingType, stakePolicy, rewardPerBlock }) {
    const id = idInGroup(group, openingId)
    await addMetadata(db, id, description)
    await insert(db, 'WorkingGroupOpening', {
      id,
      createdAt: time,
      inBlock: block,
      runtimeId: toInt(openingId),
      groupId: group,
      type: openingType === 'Leader' ? 'LEADER' : 'REGULAR',
      status: { isTypeOf: 'OpeningStatusOpen' },
      stakeAmount: stakePolicy.stakeAmount,
      unstakingPeriod: toInt(stakePolicy.leavingUnstakingPeriod),
      rewardPerBlock: rewardPerBlock ?? 0n,
    })
  },

  async AppliedOnOpening(context, { params, applicationId }) {
    const { db, time } = context
    const [memberId, { stake }] = [String(params.memberId), params.stakeParameters]
    const [id, openingId] = [idInGroup(group, applicationId), idInGroup(group, params.openingId)]
    await insert(db, 'WorkingGroupApplication', {
      id,
      createdAt: time,
      runtimeId: toInt(applicationId),
      openingId,
      applicantId: memberId,
      stake,
      roleAccount: params.roleAccountId,
      rewardAccount: params.rewardAccountId,
      stakingAccount: params.stakeParameters.stakingAccountId,
      status: { isTypeOf: 'ApplicationStatusPending' },
    })
    await addAnswers(db, id, openingId, params.description)
    await placeApplication(context, openingId, { id, memberId, stake })
  },

  ApplicationWithdrawn: ({ db }, { applicationId }) =>
    update(db, 'WorkingGroupApplication', idInGroup(group, applicationId), {
      status: { isTypeOf: 'ApplicationStatusWithdrawn' },
    }),

  OpeningCanceled: ({ db }, { openingId }) => closeOpening(db, idInGroup(group, openingId), 'Cancelled'),

  async OpeningFilled({ db, time }, { openingId, workerIdByApplication }) {
    const opening = await find(db, 'WorkingGroupOpening', idInGroup(group, openingId))
    if (!opening) return
    for (const [applicationId, workerId] of workerIdByApplication) {
      const application = await find(db, 'WorkingGroupApplication', idInGroup(group, applicationId))
      if (!application) continue
      await update(db, 'WorkingGroupApplication', application.id, { status: { isTypeOf: 'ApplicationStatusAccepted' } })
      await insert(db, 'Worker', {
        id: idInGroup(group, workerId),
        createdAt: time,
        runtimeId: toInt(workerId),
        groupId: group,
        membershipId: application.applicantId,
        applicationId: application.id,
        roleAccount: application.roleAccount,
        rewardAccount: application.rewardAccount,
        stakeAccount: application.stakingAccount,
        status: { isTypeOf: 'WorkerStatusActive' },
        isLead: opening.type === 'LEADER',
        stake: BigInt(application.stake),
        rewardPerBlock: BigInt(opening.rewardPerBlock),
      })
    }
    await closeOpening(db, opening.id, 'Filled')
  },
}))

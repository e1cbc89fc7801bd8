import { sql } from 'kysely'
import { hexToText, type Hex } from '#protocol/bytes.ts'
import { idInGroup } from '#protocol/ids.ts'
import { ApplicationMetadata, OpeningMetadata, QUESTION_TYPES } from '#protocol/metadata/hiring.ts'
import type { Database } from '../../db/tables.ts'
import { forEachGroup, toInt } from '../handler.ts'
import { find, insert, update } from '../rows.ts'

/** Bytes that are not metadata are taken for a description in plain text. */
async function addMetadata(db: Database, id: string, bytes: Hex): Promise<void> {
  const meta = OpeningMetadata.decode(bytes)
  const {
    applicationFormQuestions = [],
    expectedEndingTimestamp,
    hiringLimit,
    ...texts
  } = meta ?? { description: hexToText(bytes) }
  const expectedEnding = expectedEndingTimestamp ? new Date(expectedEndingTimestamp * 1000) : null
  await insert(db, 'WorkingGroupOpeningMetadata', {
    ...texts,
    id,
    originallyValid: meta !== null,
    hiringLimit: toInt(hiringLimit),
    expectedEnding,
  })
  const questions = applicationFormQuestions.map(({ question, type = 0 }, index) => ({
    id: `${id}-${index}`,
    openingMetadataId: id,
    index,
    question,
    type: QUESTION_TYPES[type] ?? 'TEXTAREA',
  }))
  await insert(db, 'ApplicationFormQuestion', questions)
}

async function addAnswers(db: Database, applicationId: string, openingId: string, bytes: Hex): Promise<void> {
  const answers = ApplicationMetadata.decode(bytes)?.answers ?? [hexToText(bytes)]
  const questions = await db
    .selectFrom('ApplicationFormQuestion')
    .select('id')
    .where('openingMetadataId', '=', openingId)
    .orderBy('index')
    .execute()
  const rows = answers.slice(0, questions.length).map((answer, index) => ({
    id: `${applicationId}-${index}`,
    applicationId,
    questionId: questions[index]!.id,
    answer,
  }))
  await insert(db, 'ApplicationFormQuestionAnswer', rows)
}

async function closeOpening(db: Database, openingId: string, outcome: 'Filled' | 'Cancelled'): Promise<void> {
  await update(db, 'WorkingGroupOpening', openingId, { status: { isTypeOf: `OpeningStatus${outcome}` } })
  await db
    .updateTable('WorkingGroupApplication')
    .set({ status: { isTypeOf: outcome === 'Filled' ? 'ApplicationStatusRejected' : 'ApplicationStatusCancelled' } })
    .where('openingId', '=', openingId)
    .where(sql`status ->> 'isTypeOf'`, '=', 'ApplicationStatusPending')
    .execute()
}

export const hiringHandlers = forEachGroup((group) => ({
  async OpeningAdded({ db, time }, { openingId, description, openingType, stakePolicy, rewardPerBlock }) {
    const id = idInGroup(group, openingId)
    await addMetadata(db, id, description)
    await insert(db, 'WorkingGroupOpening', {
      id,
      createdAt: time,
      runtimeId: toInt(openingId),
      groupId: group,
      type: openingType === 'Leader' ? 'LEADER' : 'REGULAR',
      status: { isTypeOf: 'OpeningStatusOpen' },
      stakeAmount: stakePolicy.stakeAmount,
      unstakingPeriod: toInt(stakePolicy.leavingUnstakingPeriod),
      rewardPerBlock: rewardPerBlock ?? 0n,
    })
  },

  async AppliedOnOpening({ db, time }, { params, applicationId }) {
    const [id, openingId] = [idInGroup(group, applicationId), idInGroup(group, params.openingId)]
    await insert(db, 'WorkingGroupApplication', {
      id,
      createdAt: time,
      runtimeId: toInt(applicationId),
      openingId,
      applicantId: String(params.memberId),
      stake: params.stakeParameters.stake,
      roleAccount: params.roleAccountId,
      rewardAccount: params.rewardAccountId,
      stakingAccount: params.stakeParameters.stakingAccountId,
      status: { isTypeOf: 'ApplicationStatusPending' },
    })
    await addAnswers(db, id, openingId, params.description)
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

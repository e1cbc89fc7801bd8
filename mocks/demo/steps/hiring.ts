import { applyCall } from '#protocol/applying.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import type { ContentActor } from '#protocol/chain/pallets/content-types.ts'
import { addCuratorCall, createCuratorGroupCall } from '#protocol/curators.ts'
import { BLOCKS_PER_WEEK, JOY } from '#protocol/joy.ts'
import { OpeningMetadata, QUESTION_TYPES } from '#protocol/metadata/hiring.ts'
import { FIRST_CURATOR, OPENINGS, type DemoOpening } from '../openings.ts'
import type { Community } from './members.ts'

async function addOpening(
  { members, chain }: Community,
  { group, lead, joyPerWeek, stakeInJoy, questions, ...texts }: DemoOpening,
): Promise<bigint> {
  const applicationFormQuestions = questions.map(({ question, isShort }) => ({
    question,
    type: QUESTION_TYPES.indexOf(isShort ? 'TEXT' : 'TEXTAREA'),
  }))
  const { events } = await members[lead].send(
    call(`${group}.addOpening`, {
      description: OpeningMetadata.encode({ ...texts, hiringLimit: 1, applicationFormQuestions }),
      openingType: 'Regular',
      stakePolicy: {
        stakeAmount: stakeInJoy * JOY,
        leavingUnstakingPeriod: chain.constant(`${group}.minUnstakingPeriodLimit`),
      },
      rewardPerBlock: (joyPerWeek * JOY) / BigInt(BLOCKS_PER_WEEK),
    }),
  )
  return eventNamed(events, `${group}.OpeningAdded`).openingId
}

export async function addOpenings(community: Community): Promise<void> {
  for (const opening of OPENINGS) await addOpening(community, opening)
}

export async function hireCurator(community: Community): Promise<ContentActor> {
  const { curator, contentLead } = community.members
  const openingId = await addOpening(community, FIRST_CURATOR)
  const answers = ['This is a demo application.', 'Ten']
  const application = {
    group: FIRST_CURATOR.group,
    openingId,
    memberId: curator.id,
    account: curator.address,
    stake: FIRST_CURATOR.stakeInJoy * JOY,
    answers,
  }
  const { applicationId } = eventNamed(
    (await curator.send(applyCall(application, null))).events,
    'contentWorkingGroup.AppliedOnOpening',
  )

  const filled = await contentLead.send(
    call('contentWorkingGroup.fillOpening', { openingId, successfulApplicationIds: new Set([applicationId]) }),
  )
  const curatorId = eventNamed(filled.events, 'contentWorkingGroup.OpeningFilled').workerIdByApplication.get(
    applicationId,
  )!
  const { curatorGroupId } = eventNamed(
    (await contentLead.send(createCuratorGroupCall())).events,
    'content.CuratorGroupCreated',
  )
  await contentLead.send(addCuratorCall(curatorGroupId, curatorId))
  return { Curator: [curatorGroupId, curatorId] }
}

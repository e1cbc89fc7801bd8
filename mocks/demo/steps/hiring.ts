import { applyCall } from '#protocol/applying.ts'
import { atomically, call, eventNamed } from '#protocol/chain/call.ts'
import type { ContentActor } from '#protocol/chain/pallets/content-types.ts'
import { addCuratorCall, createCuratorGroupCall } from '#protocol/curators.ts'
import { BLOCKS_PER_WEEK, JOY } from '#protocol/joy.ts'
import { OpeningMetadata, QUESTION_TYPES, WorkingGroupMetadataAction } from '#protocol/metadata/hiring.ts'
import { encodeRemark } from '#protocol/remarks/envelope.ts'
import { RANKINGS } from '#protocol/remarks/hiring.ts'
import { ANNOUNCED_OPENING, FIRST_CURATOR, OPENINGS, RANKED_OPENING, type DemoOpening } from '../openings.ts'
import type { Person } from '../people.ts'
import type { Community } from './members.ts'

const rewardOf = ({ joyPerWeek }: DemoOpening): bigint => (joyPerWeek * JOY) / BigInt(BLOCKS_PER_WEEK)

const metadataOf = ({ title, shortDescription, description, questions }: DemoOpening) => ({
  ...{ title, shortDescription, description, hiringLimit: 1 },
  applicationFormQuestions: questions.map(({ question, isShort }) => ({
    question,
    type: QUESTION_TYPES.indexOf(isShort ? 'TEXT' : 'TEXTAREA'),
  })),
})

async function addOpening({ members, chain }: Community, opening: DemoOpening): Promise<bigint> {
  const { group, lead, stakeInJoy, maxApplicants } = opening
  const rules = encodeRemark({ hiring: { setOpeningRules: { maxApplicants, ranking: RANKINGS.indexOf('STAKE') } } })
  const { events } = await members[lead].send(
    atomically([
      call(`${group}.addOpening`, {
        description: OpeningMetadata.encode(metadataOf(opening)),
        openingType: 'Regular',
        stakePolicy: {
          stakeAmount: stakeInJoy * JOY,
          leavingUnstakingPeriod: chain.constant(`${group}.minUnstakingPeriodLimit`),
        },
        rewardPerBlock: rewardOf(opening),
      }),
      ...(maxApplicants ? [call(`${group}.leadRemark`, { msg: rules })] : []),
    ]),
  )
  return eventNamed(events, `${group}.OpeningAdded`).openingId
}

/** Adds the opening, and applies for it. */
async function addApplication(community: Community, opening: DemoOpening, person: Person, answers: string[]) {
  const [{ group, stakeInJoy }, { id: memberId, address: account, send }] = [opening, community.members[person]]
  const openingId = await addOpening(community, opening)
  const { events } = await send(
    applyCall({ group, openingId, memberId, account, stake: stakeInJoy * JOY, answers }, null),
  )
  return { openingId, applicationId: eventNamed(events, `${group}.AppliedOnOpening`).applicationId }
}

async function announce({ members }: Community, opening: DemoOpening): Promise<void> {
  const metadata = {
    rewardPerBlock: rewardOf(opening),
    minApplicationStake: opening.stakeInJoy * JOY,
    metadata: metadataOf(opening),
  }
  const statusText = WorkingGroupMetadataAction.encode({ addUpcomingOpening: { metadata } })
  await members[opening.lead].send(call(`${opening.group}.setStatusText`, { statusText }))
}

export async function addOpenings(community: Community): Promise<void> {
  await addApplication(community, RANKED_OPENING, 'teacher', ['English and French. This is a demo application.'])
  for (const opening of OPENINGS) await addOpening(community, opening)
  await announce(community, ANNOUNCED_OPENING)
}

export async function hireCurator(community: Community): Promise<ContentActor> {
  const { contentLead } = community.members
  const answers = ['This is a demo application.', 'Ten']
  const { openingId, applicationId } = await addApplication(community, FIRST_CURATOR, 'curator', answers)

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

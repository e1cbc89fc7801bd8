/** All is sent as another client would: by plain @polkadot/api, with metadata from Joystream's own package. */
import { describe, expect, test } from 'vitest'
import { JOY } from '#protocol/joy.ts'
import { encodeRemark } from '#protocol/remarks/envelope.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { encoded, startCommunity } from '#server/testing/content.ts'
import { applyBlock } from '../indexer/indexer.ts'

const world = await startCommunity()
const { ask, chain, gateway } = world
const { tx, query } = chain.api
const [GROUP, alice] = ['appWorkingGroup', keyFromUri('//Alice')]
const apps = tx[GROUP]

async function send(key, ...calls) {
  await new Promise((resolve, reject) => {
    tx.utility
      .batchAll(calls)
      .signAndSend(key, ({ isFinalized, dispatchError }) => {
        if (dispatchError) reject(new Error(chain.api.registry.findMetaError(dispatchError.asModule).name))
        else if (isFinalized) resolve(null)
      })
      .catch(reject)
  })
  await gateway.caughtUp()
}

const next = async (counter: string) => BigInt((await query[GROUP][counter]()).toString())
const remark = (hiring) => apps.leadRemark(encodeRemark({ hiring }))
const status = (action, group = apps) => group.setStatusText(encoded('WorkingGroupMetadataAction', action))
const kinds = async (member) => (await ask('{ inbox { kind } }', {}, member)).inbox.map(({ kind }) => kind).reverse()

async function addOpening(description: string, ...more) {
  const id = await next('nextOpeningId')
  const policy = { stakeAmount: 400n * JOY, leavingUnstakingPeriod: 20 }
  await send(alice, apps.addOpening(description, 'Regular', policy, JOY), ...more)
  return id
}

const withRules = (setOpeningRules) => addOpening('', remark({ setOpeningRules }))

async function apply(openingId: bigint, { description = '', joy = 400n } = {}) {
  const [member, id] = [await world.member(), await next('nextApplicationId')]
  const [memberId, account] = [member.id, member.key.address]
  await send(
    member.key,
    tx.members.addStakingAccountCandidate(memberId),
    tx.members.confirmStakingAccount(memberId, account),
    apps.applyOnOpening({
      ...{ memberId, openingId, description, roleAccountId: account, rewardAccountId: account },
      stakeParameters: { stake: joy * JOY, stakingAccountId: account },
    }),
  )
  return { ...member, applicationId: id }
}

async function hire() {
  const [openingId, workerId] = [await addOpening(''), await next('nextWorkerId')]
  const member = await apply(openingId)
  await send(alice, apps.fillOpening(openingId, [member.applicationId]))
  return { ...member, workerId }
}

const opening = async (id: bigint, fields: string) =>
  (await ask(`{ opening: workingGroupOpeningByUniqueInput(where: { id: "${GROUP}-${id}" }) { ${fields} } }`)).opening
const exclusions = async (id: bigint) =>
  (await opening(id, 'applications { exclusion }')).applications.map(({ exclusion }) => exclusion)

describe('metadata', () => {
  const BLANK = { title: null, description: null, hiringLimit: null, applicationFormQuestions: [] }
  const odd = { title: 'A\0B', hiringLimit: 2 ** 32 - 1, applicationFormQuestions: [{}, { question: 'Who?', type: 1 }] }

  test.each([
    ['none', '0x', { originallyValid: true }],
    ['plain text', 'We need a tester.', { originallyValid: false, description: 'We need a tester.' }],
    ['text that is valid protobuf', 'Hi', { originallyValid: false, description: 'Hi' }],
    ['bytes that are no text', '0xfffe0001', { originallyValid: false }],
    [
      'odd values',
      encoded('OpeningMetadata', odd),
      {
        ...{ originallyValid: true, title: 'AB', hiringLimit: 2 ** 31 - 1 },
        applicationFormQuestions: [
          { question: null, type: 'TEXTAREA' },
          { question: 'Who?', type: 'TEXT' },
        ],
      },
    ],
  ])('an opening with %s', async (_, bytes, expected) => {
    const fields =
      'metadata { originallyValid title description hiringLimit applicationFormQuestions { question type } }'
    expect((await opening(await addOpening(bytes), fields)).metadata).toEqual({ ...BLANK, ...expected })
  })

  test('nothing that an applicant wrote is lost', async () => {
    const id = await addOpening(encoded('OpeningMetadata', { applicationFormQuestions: [{ question: 'Why?' }] }))
    for (const description of ['', 'Pick me', encoded('ApplicationMetadata', { answers: ['Because', 'And', 'more'] })])
      await apply(id, { description })
    expect((await opening(id, 'applications { note answers { answer } }')).applications).toEqual([
      { note: null, answers: [] },
      { note: null, answers: [{ answer: 'Pick me' }] },
      { note: 'And\n\nmore', answers: [{ answer: 'Because' }] },
    ])
  })

  test('a status changes only what it names, and only its own group takes an announcement back', async () => {
    const metadata = { expectedStart: 2_000_000_000, rewardPerBlock: 5, metadata: { title: 'Soon' } }
    await send(
      alice,
      status({ setGroupMetadata: { newMetadata: { status: 'Busy', about: 'Apps', description: 'All apps' } } }),
      status({ setGroupMetadata: { newMetadata: { status: 'Hiring', about: '' } } }),
      status({ addUpcomingOpening: { metadata } }),
      apps.setStatusText('Plain words'),
      apps.setStatusText(null),
    )
    const { workingGroups } = await ask(
      `{ workingGroups(where: { id_eq: "${GROUP}" }) { metadata { status about description } } }`,
    )
    expect(workingGroups[0].metadata).toEqual({ status: 'Hiring', about: null, description: 'All apps' })

    const upcoming = async () =>
      (await ask('{ all: upcomingWorkingGroupOpenings { id expectedStart rewardPerBlock metadata { title } } }')).all
    const [{ id, ...announced }] = await upcoming()
    expect(announced).toEqual({
      expectedStart: '2033-05-18T03:33:20.000Z',
      rewardPerBlock: '5',
      metadata: { title: 'Soon' },
    })
    await send(alice, status({ removeUpcomingOpening: { id } }, tx.forumWorkingGroup))
    expect(await upcoming()).toHaveLength(1)
    await send(alice, status({ removeUpcomingOpening: { id } }))
    expect(await upcoming()).toEqual([])
  })
})

describe('an opening’s rules', () => {
  test('a higher stake crowds out the lowest for good, and each outcome is told', async () => {
    const id = await withRules({ maxApplicants: 2, ranking: 1 })
    const [low, middle] = [await apply(id), await apply(id, { joy: 450n })]
    const [equal, high] = [await apply(id), await apply(id, { joy: 500n })]
    await send(middle.key, apps.withdrawApplication(middle.applicationId))
    await apply(id)
    expect(await exclusions(id)).toEqual(['CROWDED_OUT', null, 'FULL', null, null])

    await send(alice, apps.fillOpening(id, [high.applicationId]))
    expect(await Promise.all([low, middle, equal, high].map(kinds))).toEqual([
      ['applicationCrowdedOut', 'applicationRejected'],
      [],
      ['applicationExcluded', 'applicationRejected'],
      ['applicationAccepted'],
    ])
  })

  test('applications count only in their stage, and with the right stake', async () => {
    const waiting = await withRules({ startsAt: BigInt(Date.now() + 3_600_000) })
    await apply(waiting)
    expect(await exclusions(waiting)).toEqual(['TOO_EARLY'])

    const id = await withRules({ isStakeExact: true, reviewLength: 5000n })
    await apply(id, { joy: 401n })
    await send(alice, remark({ beginReview: { openingId: id } }))
    const late = await apply(id)
    expect(await exclusions(id)).toEqual(['WRONG_STAKE', 'TOO_LATE'])
    const { rules } = await opening(id, 'rules { closesAt expiresAt }')
    expect(Date.parse(rules.expiresAt) - Date.parse(rules.closesAt)).toBe(5000)

    await send(alice, apps.cancelOpening(id))
    expect(await kinds(late)).toEqual(['applicationExcluded', 'openingCancelled'])
  })

  test('only the lead sets them, once, and before anyone has staked', async () => {
    const [worker, bare, ruled] = [await hire(), await addOpening(''), await withRules({ maxApplicants: 5 })]
    const capOf = (openingId?: bigint) => ({ setOpeningRules: { openingId, maxApplicants: 1 } })
    await send(worker.key, apps.workerRemark(worker.workerId, encodeRemark({ hiring: capOf(bare) })))
    await send(alice, remark(capOf()), remark(capOf(ruled)), remark(capOf(2n ** 63n)))
    await apply(bare)
    await send(alice, remark(capOf(bare)))
    expect([await opening(bare, 'rules { id }'), await opening(ruled, 'rules { maxApplicants }')]).toEqual([
      { rules: null },
      { rules: { maxApplicants: 5 } },
    ])
  })
})

test('an announced slash is done only by a slash of its amount when it is due', async () => {
  const worker = await hire()
  const { workerId } = worker
  const announce = (countdown: bigint) =>
    remark({ announceSlash: { workerId, amount: String(JOY), countdown, rationale: 'Absent' } })
  const [pause, resume, cancel] = [0, 1, 2].map((step) => remark({ changeSlash: { workerId, step } }))
  const slash = (amount = JOY) => apps.slashStake(workerId, amount, null)
  async function statesAfter(...calls) {
    await send(alice, ...calls)
    const { slashNotices } = await ask(
      `{ slashNotices(where: { worker: { id_eq: "${GROUP}-${workerId}" } }) { state } }`,
    )
    return slashNotices.map(({ state }) => state)
  }

  expect(await statesAfter(announce(60_000n), announce(1n), resume, slash())).toEqual(['RUNNING'])
  expect(await statesAfter(pause)).toEqual(['PAUSED'])
  expect(await statesAfter(resume, cancel, resume, announce(1n))).toEqual(['CANCELLED', 'RUNNING'])
  expect(await statesAfter(slash(2n * JOY))).toEqual(['CANCELLED', 'RUNNING'])
  expect(await statesAfter(slash(), announce(1n), apps.terminateRole(workerId, null, 'Bye'))).toEqual([
    'CANCELLED',
    'DONE',
    'LAPSED',
  ])
  expect((await kinds(worker)).sort()).toEqual([
    'applicationAccepted',
    'roleTerminated',
    ...Array(3).fill('slashAnnounced'),
    'slashCancelled',
    'slashPaused',
    'slashResumed',
    ...Array(3).fill('stakeSlashed'),
  ])
})

test('only those who asked hear of a new opening', async () => {
  const [keen, other] = [await world.member(), await world.member()]
  await ask('mutation { setInboxPreference(topic: openings, inApp: true, byEmail: false) { topic } }', {}, keen)
  const id = await addOpening(encoded('OpeningMetadata', { title: 'Tester' }))
  expect((await ask('{ inbox { title path } }', {}, keen)).inbox).toEqual([
    { title: 'Tester', path: `/hiring/opening/${GROUP}-${id}` },
  ])
  expect(await kinds(other)).toEqual([])
})

test('a budget follows what only the live chain can do to it', async () => {
  const moved = (amount: bigint, balanceKind: string) => ({
    name: 'joystreamUtility.UpdatedWorkingGroupBudget',
    data: { workingGroup: 'OperationsBeta', amount, balanceKind },
  })
  const vested = { name: 'operationsWorkingGroupBeta.VestedBudgetSpending', data: { vestingSchedule: { locked: 4n } } }
  const events = [moved(100n, 'Positive'), moved(30n, 'Negative'), vested].map((event, index) => ({ ...event, index }))
  await applyBlock(gateway.db, { number: (await chain.finalised()).number, time: new Date(), events })
  const { group } = await ask('{ group: workingGroupById(id: "operationsWorkingGroupBeta") { budget } }')
  expect(BigInt(group.budget)).toBe(1_000_000n * JOY + 66n)
})

import { expect } from '@playwright/test'
import { call } from '#protocol/chain/call.ts'
import { BLOCKS_PER_WEEK, JOY } from '#protocol/joy.ts'
import { encodeRemark } from '#protocol/remarks/envelope.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { newKey } from '#server/testing/accounts.ts'
import { fill, press } from './account-steps.ts'
import { GROUP, REWARD_PERIOD, startHiringNetwork } from './hiring-network.ts'
import { choose, confirmAs, fact, fillOpening, GROUP_PAGE, publish, see, send } from './hiring-steps.ts'
import { test } from './network.ts'
import { visit } from './steps.ts'

const [GIFT, STAKE, REWARD] = [2000n * JOY, 'wg-appli', JOY]

let world: Awaited<ReturnType<typeof startHiringNetwork>>
test.beforeAll(async () => {
  test.setTimeout(180_000)
  world = await startHiringNetwork()
})
test.afterAll(() => world.stop())
test.describe.configure({ timeout: 400_000 })

const budget = () => world.chain.read(`${GROUP}.budget`)
const nextPayday = async () => (Math.floor((await world.height()) / REWARD_PERIOD) + 1) * REWARD_PERIOD

test('from an opening to leaving, with every balance as the chain has it', async ({ newBrowser }) => {
  const [ann, bob, cy] = [await world.member('ann'), await world.member('bob'), await world.member('cyd')]
  const lead = await world.visit(newBrowser, world.lead)
  const [annPage, bobPage] = [await world.visit(newBrowser, ann), await world.visit(newBrowser, bob)]
  const leadBefore = await world.holdings(world.lead.address)
  let opening: string

  await test.step('the lead builds an opening, and one who asked is told', async () => {
    await visit(annPage, '/hiring')
    await press(annPage, 'Tell me of new openings')
    await see(annPage, 'Stop telling me of openings')

    await fillOpening(lead, 'App tester', {
      'Reward in JOY a week': String(BLOCKS_PER_WEEK),
      Places: '2',
      'Question 1': 'Which phone?',
      'Most applicants': '3',
    })
    await press(lead, 'Add a question')
    await fill(lead, { 'Question 2': 'Why you?' })
    await press(lead, 'Move question 2 up')
    await lead.getByLabel('Rank applicants').selectOption('STAKE')
    await press(lead, 'Preview the opening')
    await see(lead.getByRole('dialog'), 'The 3 highest stakes are in the running')
    await lead.keyboard.press('Escape')
    opening = await publish(lead)
    await expect(fact(lead, 'Reward a week')).toHaveText('100,800 JOY')
    expect((await world.holdings(world.lead.address)).locks[STAKE]).toBe(
      leadBefore.locks[STAKE] + world.chain.constant(`${GROUP}.leaderOpeningStake`),
    )
    await visit(annPage, '/notifications')
    await annPage.getByRole('link', { name: 'There is a new opening, “App tester”' }).click()
  })

  await test.step('three apply, and see their rank first', async () => {
    await fill(annPage, { 'Why you?': 'I break things.', 'Which phone?': 'An old one', 'Your stake in JOY': '450' })
    await annPage.reload()
    await see(annPage, 'You would be number 1 of 1.')
    await press(annPage, 'Stake and apply')
    await see(annPage, 'Your stake of 450 JOY is locked meanwhile.')

    await visit(bobPage, opening)
    await fill(bobPage, { 'Why you?': 'I have time.', 'Which phone?': 'None', 'Your stake in JOY': '399' })
    await press(bobPage, 'Stake and apply')
    await see(bobPage, 'Enter at least 400 JOY.')
    await fill(bobPage, { 'Your stake in JOY': '400' })
    await see(bobPage, 'You would be number 2 of 2.')
    await press(bobPage, 'Stake and apply')
    await see(bobPage, 'You are number 2 of 2.')

    // The third uses another client, and writes plain text.
    await world.applyByApi(cy, 500n * JOY, 'Hello, hire me')
    await expect.poll(async () => (await world.holdings(cy.address)).locks[STAKE]).toBe(500n * JOY)
    expect(await world.holdings(ann.address)).toMatchObject({ beforeFees: GIFT, locks: { [STAKE]: 450n * JOY } })
    expect(await world.holdings(bob.address)).toMatchObject({ beforeFees: GIFT, locks: { [STAKE]: 400n * JOY } })
  })

  await test.step('the lead compares a shortlist and hires two; the third unlocks', async () => {
    await world.passBlocksTo(await nextPayday())
    await press(lead, 'Begin review')
    await send(lead, {}, 'Begin the review')
    await see(lead, 'In review')
    await press(lead, 'Shortlist ann')
    await press(lead, 'Shortlist cyd')
    await lead.getByRole('link', { name: 'Compare shortlist' }).click()
    await expect(lead.getByRole('row', { name: 'Why you?' }).getByRole('cell')).toHaveText([
      'Hello, hire me',
      'I break things.',
    ])
    await lead.getByLabel('Choose ann').check()
    await lead.getByLabel('Choose cyd').check()
    await press(lead, 'Hire 2 applicants')
    await see(lead, /^Filled$/)
    expect((await world.holdings(world.lead.address)).locks[STAKE]).toBe(leadBefore.locks[STAKE])

    await visit(bobPage, '/hiring/applications')
    await see(bobPage, 'Your stake of 400 JOY is still yours')
    await press(bobPage, 'Withdraw and unlock')
    await see(bobPage, 'You withdrew')
    const { beforeFees, locks } = await world.holdings(bob.address)
    expect([beforeFees, Object.keys(locks)]).toEqual([GIFT, ['invitemb']])
  })

  const hiredAt = (await world.chain.read(`${GROUP}.workerById`, 1n)).createdAt
  const earnedBy = (block: number) => BigInt(block - hiredAt) * REWARD
  const give = async (amount: bigint) => {
    await press(lead, 'Give to budget')
    await send(lead, { 'Amount in JOY': String(amount / JOY) }, 'Give', world.lead)
  }
  let payday = await nextPayday()

  await test.step('a reward is paid, one is missed on an empty budget, and that is made up', async () => {
    await visit(lead, GROUP_PAGE)
    await give(2n * earnedBy(payday) + 7n * JOY)
    await press(lead, 'Pay from budget')
    await send(lead, { To: 'bob', 'Amount in JOY': '7', Reason: 'For a good application' }, 'Pay', world.lead)
    await visit(annPage, '/hiring/roles')
    await see(annPage, `Next payment: ${payday - hiredAt} JOY`)
    await world.passBlocksTo(payday)
    expect((await world.holdings(ann.address)).beforeFees).toBe(GIFT + earnedBy(payday))
    expect((await world.holdings(bob.address)).beforeFees).toBe(GIFT + 7n * JOY)
    expect(await budget()).toBe(0n)

    await world.passBlocksTo(payday + REWARD_PERIOD)
    expect((await world.holdings(ann.address)).beforeFees).toBe(GIFT + earnedBy(payday))
    await see(annPage, 'the group owes you 60 JOY')
    await see(annPage, '0 JOY paid, 60 JOY missed')

    await give(1000n * JOY)
    await expect(fact(lead, 'Budget lasts')).toHaveText('44 minutes')
    await world.passBlocksTo((payday += 2 * REWARD_PERIOD))
    await see(annPage, /: 120 JOY paid$/)
    await expect(annPage.getByText('the group owes you')).toBeHidden()
    expect((await world.holdings(cy.address)).beforeFees).toBe(GIFT + earnedBy(payday))
    expect(await budget()).toBe(760n * JOY)
  })

  await test.step('a slash is announced, paused, resumed and cancelled; another falls due', async () => {
    await choose(lead, 'Manage ann', 'Announce a slash')
    await send(lead, { 'Amount in JOY': '100', Reason: 'No reports' }, 'Announce')
    await press(lead, 'Pause')
    await see(lead, 'A slash of 100 JOY is paused')
    await press(lead, 'Resume')
    await see(lead, 'A slash of 100 JOY is due in 3 days.')
    await expect(lead.getByRole('button', { name: 'Carry it out' })).toBeHidden()
    await press(lead, 'Cancel the slash')
    await expect(lead.getByText('No reports')).toBeHidden()

    const announceSlash = { workerId: 1n, amount: String(50n * JOY), countdown: 1n, rationale: 'Still no reports' }
    await world.send(call(`${GROUP}.leadRemark`, { msg: encodeRemark({ hiring: { announceSlash } }) }), world.lead.key)
    await world.passBlocksTo((await world.height()) + 1)
    await annPage.reload()
    await see(annPage, 'Still no reports')
    await lead.reload()
    await press(lead, 'Carry it out')
    await send(lead, {}, 'Slash')
    await expect(lead.getByText('Still no reports')).toBeHidden()
    expect(await world.holdings(ann.address)).toMatchObject({
      beforeFees: GIFT + earnedBy(payday) - 50n * JOY,
      locks: { [STAKE]: 400n * JOY },
    })
  })

  await test.step('one is dismissed with a penalty; the other adds stake, redirects their pay and leaves', async () => {
    await choose(lead, 'Manage cyd', 'Lower stake')
    await send(lead, { 'JOY to unlock': '100' }, 'Lower stake')
    expect((await world.holdings(cy.address)).locks[STAKE]).toBe(400n * JOY)
    await choose(lead, 'Manage cyd', 'Dismiss')
    await send(lead, { 'Penalty in JOY': '25', Reason: 'Never came' }, 'Dismiss')
    const dismissed = await world.holdings(cy.address)
    expect([dismissed.beforeFees, dismissed.locks[STAKE]]).toEqual([GIFT + earnedBy(payday) - 25n * JOY, undefined])
    await choose(lead, 'Manage ann', 'Change reward')
    await send(lead, { 'Reward in JOY a week': String(2 * BLOCKS_PER_WEEK) }, 'Change reward')

    await press(annPage, 'Add stake')
    await send(annPage, { 'Amount in JOY': '30' }, 'Add stake')
    await expect(fact(annPage, 'Stake')).toHaveText('430 JOY')
    const savings = newKey().address
    await choose(annPage, 'More for App tester', 'Change reward account')
    await send(annPage, { 'New account': savings }, 'Change account', ann)
    await world.passBlocksTo(payday + REWARD_PERIOD)
    expect((await world.holdings(savings)).free).toBe(120n * JOY)

    await choose(annPage, 'More for App tester', 'Leave')
    await send(annPage, { Reason: 'Moving on' }, 'Give notice')
    await see(annPage, 'Your stake unlocks in about')
    expect((await world.holdings(ann.address)).locks[STAKE]).toBe(430n * JOY)
    await world.passBlocksTo((await world.height()) + 30)
    await expect(fact(annPage, 'Stake')).toHaveText('Unlocked')
    await press(annPage, 'Unlock')
    await see(annPage, 'It is unlocked.')
    const { beforeFees, locks } = await world.holdings(ann.address)
    expect([beforeFees, Object.keys(locks)]).toEqual([GIFT + earnedBy(payday) - 50n * JOY, ['invitemb']])

    // A payday has passed since the lead last did anything.
    await lead.reload()
    await lead.getByRole('main').getByRole('link', { name: 'History' }).click()
    for (const entry of ['ann left', 'cyd was dismissed', 'ann lost 50 JOY to a slash']) await see(lead, entry)
    await expect(fact(lead, 'Budget')).toHaveText(`${(await budget()) / JOY} JOY`)
  })
})

test('a password account stakes twice, and gets both back from cancelled openings', async ({ newBrowser }) => {
  const dee = await world.member('dee')
  const [lead, page] = [await world.visit(newBrowser, world.lead), await world.visit(newBrowser, dee)]
  const extra = keyFromUri(`${dee.phrase}//staking//0`).address

  await fillOpening(lead, 'Translator', { 'Reward in JOY a week': '1200' })
  await lead.getByLabel('Only announce it for now').check()
  await press(lead, 'Announce')
  await lead.getByRole('link', { name: 'Translator' }).click()
  await lead.getByRole('link', { name: 'Open it' }).click()
  await expect(lead.getByLabel('Reward in JOY a week')).toHaveValue('1200')
  const first = await publish(lead)
  await fillOpening(lead, 'Designer')
  const second = await publish(lead)

  await visit(page, '/hiring?show=upcoming')
  await see(page, 'No openings here')
  await page.getByRole('link', { name: 'Open', exact: true }).click()
  await page.getByLabel('Find an opening').fill('TRANS')
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Translator'])
  await visit(page, first)
  await press(page, 'Stake and apply')
  await see(page, 'is locked meanwhile')

  await visit(page, second)
  await see(page, 'Main account already holds a stake')
  await fill(page, { 'Your stake in JOY': '900' })
  await press(page, 'Stake and apply')
  await see(page, /cannot be sent to others.*Nothing was paid/)
  expect((await world.holdings(extra)).free).toBe(0n)

  // Stopping halfway leaves the JOY in the extra account, from where it comes back.
  await fill(page, { 'Your stake in JOY': '400' })
  await press(page, 'Stake and apply')
  await press(page.getByRole('dialog'), 'Cancel')
  await visit(page, '/settings/money')
  await press(page, 'Move 401 JOY back')
  await see(page, 'The JOY is back in your main account.')
  expect((await world.holdings(extra)).free).toBe(0n)

  await visit(page, second)
  await press(page, 'Stake and apply')
  await confirmAs(page, dee)
  await see(page, 'is locked meanwhile')
  expect((await world.holdings(extra)).locks[STAKE]).toBe(400n * JOY)

  for (const url of [first, second]) {
    await visit(lead, url)
    await press(lead, 'Cancel opening')
    await send(lead, {}, 'Cancel the opening')
    await visit(page, url)
    await see(page, 'The opening was cancelled. Your stake of 400 JOY is still yours')
    await press(page, 'Withdraw and unlock')
    await see(page, 'Your application is withdrawn')
  }
  const [main, emptied] = [await world.holdings(dee.address), await world.holdings(extra)]
  expect([emptied.free, Object.keys(main.locks)]).toEqual([0n, ['invitemb']])
  expect(main.beforeFees + emptied.beforeFees).toBe(GIFT)
})

test('a lead whose role is in another account signs with it, or is told which key is missing', async ({
  newBrowser,
}) => {
  const page = await world.visit(newBrowser, world.lead)
  const moveRoleTo = async (address: string) => {
    await visit(page, '/hiring/roles')
    await choose(page, 'More for Apps lead', 'Change role account')
    await send(page, { 'New account': address }, 'Change account', world.lead)
  }

  const stranger = newKey().address
  await moveRoleTo(stranger)
  await fillOpening(page, 'Writer')
  await press(page, 'Publish opening')
  await expect(page.getByRole('alert')).toContainText(`The role’s account is ${stranger}, and its key is not`)

  const own = keyFromUri(`${world.lead.phrase}//staking//3`).address
  await world.send(call('balances.transfer', { dest: own, value: 10n * JOY }))
  await moveRoleTo(own)
  await fillOpening(page, 'Writer')
  await publish(page)
  expect((await world.holdings(own)).free).toBeLessThan(10n * JOY)

  const back = call(`${GROUP}.updateRoleAccount`, { workerId: 0n, newRoleAccountId: world.lead.address })
  await world.send(back, world.lead.key)
})

import { expect, test } from 'vitest'
import { keyFromUri } from '#server/service/keys.ts'
import { newKey } from '#server/testing/accounts.ts'
import { startChain } from '#server/testing/services.ts'
import { applyCall } from './applying.ts'
import { call, eventNamed } from './chain/call.ts'
import { JOY } from './joy.ts'
import { moveCall } from './moving.ts'

test('moves a membership with its roles, their pay and the unlocked funds, and leaves a role that another key holds', async () => {
  const chain = await startChain()
  const [alice, to, deputy] = [keyFromUri('//Alice'), newKey().address, newKey().address]
  const [from, group] = [alice.address, 'contentWorkingGroup']
  const stake = chain.constant(`${group}.minimumApplicationStake`)
  const stakePolicy = { stakeAmount: stake, leavingUnstakingPeriod: chain.constant(`${group}.minUnstakingPeriodLimit`) }
  const opening = { description: '0x', openingType: 'Regular', stakePolicy, rewardPerBlock: 5n }
  const emitted = async (subject, event) => eventNamed((await chain.send(subject, alice)).events, `${group}.${event}`)
  const { openingId } = await emitted(call(`${group}.addOpening`, opening), 'OpeningAdded')
  const application = applyCall({ group, openingId, memberId: 0n, account: from, stake, answers: [] }, null)
  const { applicationId } = await emitted(application, 'AppliedOnOpening')
  const hiring = call(`${group}.fillOpening`, { openingId, successfulApplicationIds: new Set([applicationId]) })
  const workerId = (await emitted(hiring, 'OpeningFilled')).workerIdByApplication.get(applicationId)
  await chain.send(call('forumWorkingGroup.updateRoleAccount', { workerId: 0n, newRoleAccountId: deputy }), alice)

  const roles = [
    { group, workerId },
    { group, workerId: 0n },
    { group: 'forumWorkingGroup', workerId: 0n },
  ]
  await chain.send(await moveCall(chain, { memberId: 0n, from, to, roles, withFunds: true }), alice)

  expect(await chain.read('members.membershipById', 0n)).toMatchObject({ rootAccount: to, controllerAccount: to })
  expect(await chain.read(`${group}.workerById`, workerId)).toMatchObject({ roleAccountId: to, rewardAccountId: to })
  expect(await chain.read(`${group}.workerById`, 0n)).toMatchObject({ roleAccountId: to })
  expect(await chain.read('forumWorkingGroup.workerById', 0n)).toMatchObject({ roleAccountId: deputy })
  expect((await chain.read('system.account', to)).data.free).toBeGreaterThan(900_000n * JOY)
  expect((await chain.read('system.account', from)).data.free).toBeLessThan(stake + JOY)
})

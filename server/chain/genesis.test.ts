import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encodeAddress } from '@polkadot/util-crypto'
import { describe, expect, onTestFinished, test } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { JOY } from '#protocol/joy.ts'
import { connectChain } from '#server/service/chain.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { launch, launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { startChain } from '#server/testing/services.ts'
import { constantsFile } from './constants.ts'
import { genesisFile } from './genesis.ts'
import { openNode } from './testing/open-node.ts'

const [ann, ben] = ['ann', 'ben'].map((name) => keyFromUri(`//${name}`))
const lead = { handle: 'ann', account: ann.address }

function saved(json: object) {
  const path = join(scratchFolder(), 'file.json')
  writeFileSync(path, JSON.stringify(json))
  return path
}

test('--genesis chooses leads and refills their budgets, and --constants changes the rules', async () => {
  const genesis = saved({
    balances: [{ account: encodeAddress(ben.publicKey, 42), joy: '25' }],
    groups: { forumWorkingGroup: { lead, budget: 100, refillPeriod: 10 } },
  })
  const constants = saved({ forum: { maxTotalCategories: 1 } })
  const flags = ['--instant', '--dev-rpc', '--genesis', genesis, '--constants', constants]
  const { url, stop } = await launchUntilReady(['chain', '--port', '0', '--data', scratchFolder(), ...flags])
  const chain = await connectChain(url)
  onTestFinished(async () => void (await chain.close().then(() => stop())))

  const create = call('forum.createCategory', { parentCategoryId: null, title: '0x', description: '0x' })
  await expect(chain.send(create, ben)).rejects.toThrow('forum.OriginNotForumLead')
  await chain.send(create, ann)
  await expect(chain.send(create, ann)).rejects.toThrow('forum.MapSizeLimit')
  expect(await chain.read('contentWorkingGroup.currentLead')).toBeNull()

  const spending = { accountId: ben.address, amount: 60n * JOY, rationale: null }
  await chain.send(call('forumWorkingGroup.spendFromBudget', spending), ann)
  await chain.rpc('dev_newBlock', { unsafeBlockHeight: 9 })
  expect(await chain.read('forumWorkingGroup.budget')).toBe(40n * JOY)
  await chain.rpc('dev_newBlock')
  expect(await chain.read('forumWorkingGroup.budget')).toBe(100n * JOY)
})

test('a chain with well-known keys does not listen beyond loopback', async () => {
  const { code, stderr } = await launch(['chain', '--port', '0', '--data', scratchFolder(), '--host', '192.0.2.1'])
    .exited
  expect([code, stderr]).toEqual([1, expect.stringContaining('Anyone could take over this chain')])
})

test.each([
  [{ groups: { forumWorkingGroup: { lead }, appWorkingGroup: { lead } } }, 'a stakingAccount of its own'],
  [
    { groups: { forumWorkingGroup: { lead }, appWorkingGroup: { lead: { ...lead, account: ben.address } } } },
    'another lead has this handle',
  ],
  [{ balances: [{ account: ann.address, joy: 1 }], groups: { appWorkingGroup: { lead } } }, 'below the stake'],
])('a lead who cannot be appointed is explained (%#)', (json, reason) => {
  expect(() => openNode({ genesis: genesisFile.parse(json) })).toThrow(
    new RegExp(`^Cannot appoint ann to lead appWorkingGroup: .*${reason}`),
  )
})

test.each([
  [genesisFile, { groups: { forum: {} } }, /forum/],
  [genesisFile, { balances: [{ account: 'nobody', joy: 1 }] }, /Not an account address/],
  [genesisFile, { balances: [{ account: ann.address, joy: 1.5 }] }, /whole number/],
  [constantsFile, { forum: { postDepost: '1' } }, /postDepost/],
  [constantsFile, { forum: { postDeposit: 2 ** 60 } }, /in quotes/],
  [constantsFile, { forumWorkingGroup: { rewardPeriod: 2 ** 32 } }, /32 bits/],
  [constantsFile, { balances: { existentialDeposit: 0 } }, /at least 1/],
])('a mistake in a file is named (%#)', (schema, json, message) => {
  expect(() => schema.parse(json)).toThrow(message)
})

describe('with the default constants', async () => {
  const chain = await startChain()
  const alice = keyFromUri('//Alice')
  const TEN_MINUTES = 100

  test.each(GROUPS)('%s pays a worker and returns their stake within minutes', async (group) => {
    const [staking, reward] = ['staking', 'reward'].map((use) => keyFromUri(`//${group}//${use}`))
    const send = (method, args) => chain.send(call(`${group}.${method}`, args), alice)
    const [stake, unstaking, period] = ['minimumApplicationStake', 'minUnstakingPeriodLimit', 'rewardPeriod'].map(
      (name) => chain.constant(`${group}.${name}`),
    )
    expect(Math.max(unstaking, period)).toBeLessThanOrEqual(TEN_MINUTES)

    await chain.send(call('balances.transfer', { dest: staking.address, value: 2n * stake }), alice)
    await chain.send(call('members.addStakingAccountCandidate', { memberId: 0n }), staking)
    await chain.send(call('members.confirmStakingAccount', { memberId: 0n, stakingAccountId: staking.address }), alice)
    const stakePolicy = { stakeAmount: stake, leavingUnstakingPeriod: unstaking }
    await send('addOpening', { description: '0x', openingType: 'Regular', stakePolicy, rewardPerBlock: JOY })
    const accounts = { roleAccountId: alice.address, rewardAccountId: reward.address }
    const stakeParameters = { stake, stakingAccountId: staking.address }
    await send('applyOnOpening', {
      p: { memberId: 0n, openingId: 1n, description: '0x', ...accounts, stakeParameters },
    })
    const hired = (await send('fillOpening', { openingId: 1n, successfulApplicationIds: new Set([1n]) })).block.number

    const payday = (Math.floor(hired / period) + 1) * period
    await chain.rpc('dev_newBlock', { unsafeBlockHeight: payday })
    expect((await chain.read('system.account', reward.address)).data.free).toBe(BigInt(payday - hired) * JOY)

    const left = (await send('leaveRole', { workerId: 1n, rationale: null })).block.number
    await chain.rpc('dev_newBlock', { unsafeBlockHeight: left + unstaking - 1 })
    expect(await chain.read('balances.locks', staking.address)).toHaveLength(2)
    await chain.rpc('dev_newBlock')
    expect(await chain.read('balances.locks', staking.address)).toHaveLength(1)
    expect(await chain.read(`${group}.workerById`, 1n)).toBeNull()
  })
})

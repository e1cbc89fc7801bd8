/** On the public query node, which knows nothing of our rules, and with locks that the local chain cannot make. */
import { screen, waitFor } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { answer, api, governanceApi } from '#mocks/testing/api.ts'
import { MEMBER, renderPage } from '#mocks/testing/render.tsx'
import { textToHex } from '#protocol/bytes.ts'
import { batchedCalls } from '#protocol/chain/call.ts'
import { JOY } from '#protocol/joy.ts'
import OpeningPage from './opening.tsx'

const chain = vi.hoisted(() => ({ fee: vi.fn(), read: vi.fn(), find: vi.fn(), constant: vi.fn(), sign: vi.fn() }))
vi.mock('#client/workers.ts', () => ({
  chain: { open: async () => chain },
  wallet: { open: async () => ({ stakingAccounts: async () => ['extra-1', 'extra-2'] }) },
  warmUp() {},
}))

const opening = {
  ...{ __typename: 'WorkingGroupOpening', id: 'forumWorkingGroup-4', runtimeId: 4, type: 'REGULAR' },
  ...{ createdAt: '2024-05-01T00:00:00Z', stakeAmount: String(400n * JOY), rewardPerBlock: '0' },
  unstakingPeriod: 288_000,
  status: { __typename: 'OpeningStatusOpen' },
  group: { __typename: 'WorkingGroup', id: 'forumWorkingGroup' },
  applications: [],
  metadata: {
    ...{ __typename: 'WorkingGroupOpeningMetadata', id: '4', title: ' ', shortDescription: null, description: null },
    ...{ applicationDetails: null, hiringLimit: 0, expectedEnding: '1970-02-01T00:00:00Z' },
    applicationFormQuestions: [],
  },
}

/** The main account has 1,000 JOY, of which `lock` holds `joy`. The extra ones are empty. */
function showWith({ lock = 'voting  ', joy = 0n, binding = null } = {}) {
  const locks = [{ id: textToHex(lock), amount: joy * JOY, reasons: 'All' }]
  chain.find.mockImplementation(async (_, address) => (address === MEMBER.address ? binding : null))
  chain.read.mockImplementation(async (name, address) => {
    const isMain = address === MEMBER.address
    if (name === 'timestamp.now') return BigInt(Date.now())
    if (name === 'balances.locks') return isMain ? locks : []
    const [free, frozen] = isMain ? [1000n * JOY, joy * JOY] : [0n, 0n]
    return { data: { free, reserved: 0n, miscFrozen: frozen, feeFrozen: frozen } }
  })
  return renderPage(<OpeningPage />, { url: `/${opening.id}`, path: '/:id', member: MEMBER }).user
}

async function firstSigned(user) {
  await user.click(await screen.findByRole('button', { name: 'Stake and apply' }))
  await waitFor(() => expect(chain.sign).toHaveBeenCalled())
  const [signed] = chain.sign.mock.calls[0]
  return batchedCalls(signed) ?? [signed]
}

beforeEach(() => {
  vi.resetAllMocks()
  chain.fee.mockResolvedValue(JOY / 50n)
  chain.constant.mockResolvedValue(JOY / 100n)
  chain.sign.mockRejectedValue(new Error('That is far enough'))
  api.use(
    governanceApi.query('OpeningDetails', answer({ opening })),
    governanceApi.query('Roles', answer({ workers: [] })),
  )
})

test('an opening that says next to nothing still reads well', async () => {
  renderPage(<OpeningPage />, { url: `/${opening.id}`, path: '/:id' })
  expect(await screen.findByRole('heading', { level: 1 })).toHaveTextContent('Forum worker')
  expect(screen.getAllByRole('definition').map(({ textContent }) => textContent)).toEqual([
    ...['Forum', 'Unpaid', '400 JOY', '20 days'],
    ...['No deadline', 'Not stated', '0'],
  ])
})

test('JOY that is locked for a vote can be staked', async () => {
  const calls = await firstSigned(showWith({ joy: 990n }))
  expect(calls.at(-1).args.p.stakeParameters).toEqual({ stake: 400n * JOY, stakingAccountId: MEMBER.address })
})

test.each([
  ['holds another role’s stake', { lock: 'wg-contt', joy: 500n }, 'Main account already holds a stake'],
  [
    'is bound to another member',
    { binding: { memberId: 8n, confirmed: true } },
    'Main account stakes for another member',
  ],
])('an account that %s is named with the reason, and another is prepared', async (_, account, reason) => {
  const user = showWith(account)
  expect(await screen.findByText(new RegExp(reason))).toBeVisible()
  expect(await firstSigned(user)).toEqual([
    { name: 'balances.transferKeepAlive', args: { dest: 'extra-1', value: 401n * JOY } },
  ])
})

test('a shortfall is named before the first step is paid', async () => {
  const user = showWith({ lock: 'wg-contt', joy: 700n })
  await user.click(await screen.findByRole('button', { name: 'Stake and apply' }))
  expect(await screen.findByRole('alert')).toHaveTextContent(/102.02 JOY short.*Nothing was paid/)
  expect(chain.sign).not.toHaveBeenCalled()
})

import { describe, expect, test } from 'vitest'
import { toAddress } from '../address.ts'
import { applyCall } from '../applying.ts'
import { call } from './call.ts'
import { handoversIn } from './handovers.ts'

const [me, them] = [1, 2].map((byte) => toAddress(new Uint8Array(32).fill(byte)))
const given = (subject) => handoversIn(subject, [me])

const transfer = call('balances.transfer', { dest: them, value: 5n })
const paid = { kind: 'payment', to: them, amount: 5n }
const remark = (payment) => call('members.memberRemark', { memberId: 1n, msg: '0x00', payment })
const candidate = (memberId) => call('members.addStakingAccountCandidate', { memberId })
const confirm = (memberId) => call('members.confirmStakingAccount', { memberId, stakingAccountId: me })
const updateChannel = (collaborators) => call('content.updateChannel', { channelId: 3n, params: { collaborators } })
const application = { group: 'contentWorkingGroup', openingId: 1n, memberId: 1n, stake: 9n, answers: [] }

describe('gives nothing away', () => {
  test.each([
    ['a comment', remark(null)],
    ['a transfer to oneself', call('balances.transfer', { dest: me, value: 5n })],
    ['applying, with the steps that bind the account', applyCall({ ...application, account: me }, null)],
    ['renaming a channel', updateChannel(null)],
    ['removing its collaborators', updateChannel(new Map())],
    ['an invitation', call('members.inviteMember', { params: { rootAccount: them, controllerAccount: them } })],
    ['text that spells an address', call('system.remark', { remark: `0x${'02'.repeat(32)}` })],
  ])('%s', (_, subject) => expect(given(subject)).toEqual([]))
})

describe('names what is given', () => {
  test.each([
    ['a transfer', transfer, paid],
    ['all of a balance', call('balances.transferAll', { dest: them, keepAlive: true }), { ...paid, amount: 'all' }],
    ['a remark’s payment', remark([them, 5n]), paid],
    [
      'a transfer deep in batches',
      call('utility.batch', {
        calls: [remark(null), call('utility.forceBatch', { calls: [call('utility.batchAll', { calls: [transfer] })] })],
      }),
      paid,
    ],
    [
      'a membership',
      call('members.updateAccounts', { memberId: 1n, newRootAccount: me, newControllerAccount: them }),
      { kind: 'membership', to: them },
    ],
    [
      'a role, in any group',
      call('operationsWorkingGroupBeta.updateRoleAccount', { workerId: 1n, newRoleAccountId: them }),
      { kind: 'role', to: them },
    ],
    [
      'a role’s pay',
      call('contentWorkingGroup.updateRewardAccount', { workerId: 1n, newRewardAccountId: them }),
      { kind: 'rewards', to: them },
    ],
    ['a group’s budget', call('appWorkingGroup.spendFromBudget', { accountId: them, amount: 5n }), paid],
    ['a share in a channel', updateChannel(new Map([[8n, ['AddVideo']]])), { kind: 'channel', channelId: 3n }],
    ['the use of one’s funds as a stake', candidate(8n), { kind: 'stake', memberId: 8n }],
    [
      'the same beside a confirmation that may fail alone',
      call('utility.batch', { calls: [candidate(8n), confirm(8n)] }),
      { kind: 'stake', memberId: 8n },
    ],
    [
      'the same beside the confirmation of another member',
      call('utility.batchAll', { calls: [candidate(8n), confirm(1n)] }),
      { kind: 'stake', memberId: 8n },
    ],
    [
      'an account in a call that has no rule',
      call('storage.acceptStorageBucketInvitation', { workerId: 1n, storageBucketId: 1n, transactorAccountId: them }),
      { kind: 'other', to: them },
    ],
  ])('%s', (_, subject, handover) => expect(given(subject)).toEqual([handover]))
})

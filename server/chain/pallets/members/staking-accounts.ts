/** An account may stake for a member once it has offered itself and the member has confirmed it. */
import type { Address } from '#protocol/address.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers, Runtime } from '../../runtime/runtime.ts'
import { balanceOf } from '../balances.ts'
import { removeLock, setLock } from '../locks.ts'
import { controlledMember, memberById } from './auth.ts'

export function bindingTo(rt: Runtime, account: Address, memberId: bigint): { confirmed: boolean } | undefined {
  const binding = rt.db.members.stakingAccountIdMemberStatus(account).find()
  return binding?.memberId === memberId ? binding : undefined
}

export const stakingAccountCalls = {
  addStakingAccountCandidate(rt, signer, { memberId }) {
    const { candidateStake, stakingCandidateLockId } = rt.constants.members
    const binding = rt.db.members.stakingAccountIdMemberStatus(signer)
    ensure(!binding.exists(), 'members.StakingAccountIsAlreadyRegistered')
    memberById(rt, memberId)
    ensure(balanceOf(rt, signer).free >= candidateStake, 'members.InsufficientBalanceToCoverStake')
    setLock(rt, signer, { id: stakingCandidateLockId, amount: candidateStake, reasons: 'All' })
    binding.set({ memberId, confirmed: false })
    rt.emit('members.StakingAccountAdded', { stakingAccountId: signer, memberId })
  },

  confirmStakingAccount(rt, signer, args) {
    controlledMember(rt, signer, args.memberId)
    const binding = bindingTo(rt, args.stakingAccountId, args.memberId)
    ensure(binding, 'members.StakingAccountDoesntExist')
    ensure(!binding.confirmed, 'members.StakingAccountAlreadyConfirmed')
    rt.db.members.stakingAccountIdMemberStatus(args.stakingAccountId).patch({ confirmed: true })
    rt.emit('members.StakingAccountConfirmed', args)
  },

  removeStakingAccount(rt, signer, { memberId }) {
    memberById(rt, memberId)
    ensure(bindingTo(rt, signer, memberId), 'members.StakingAccountDoesntExist')
    removeLock(rt, signer, rt.constants.members.stakingCandidateLockId)
    rt.db.members.stakingAccountIdMemberStatus(signer).remove()
    rt.emit('members.StakingAccountRemoved', { stakingAccountId: signer, memberId })
  },
} satisfies Handlers<'members'>

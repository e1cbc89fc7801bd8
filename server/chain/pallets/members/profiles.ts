import { ensure } from '../../runtime/errors.ts'
import type { Handlers } from '../../runtime/runtime.ts'
import { canPay, transfer } from '../balances.ts'
import { signedWorker } from '../working-group/auth.ts'
import { controlledMember, freeHandleHash, memberById } from './auth.ts'

export const profileCalls = {
  updateProfile(rt, signer, args) {
    const { memberId, handle, metadata } = args
    if (handle === null && metadata === null) return
    const member = controlledMember(rt, signer, memberId)
    if (handle !== null) {
      const handleHash = freeHandleHash(rt, handle)
      rt.db.members.memberIdByHandleHash(member.handleHash).remove()
      rt.db.members.memberIdByHandleHash(handleHash).set(memberId)
      rt.db.members.membershipById(memberId).patch({ handleHash })
    }
    rt.emit('members.MemberProfileUpdated', args)
  },

  updateAccounts(rt, signer, args) {
    const { memberId, newRootAccount, newControllerAccount } = args
    if (!newRootAccount && !newControllerAccount) return
    const member = memberById(rt, memberId)
    ensure(member.rootAccount === signer, 'members.RootAccountRequired')
    rt.db.members.membershipById(memberId).patch({
      rootAccount: newRootAccount ?? member.rootAccount,
      controllerAccount: newControllerAccount ?? member.controllerAccount,
    })
    rt.emit('members.MemberAccountsUpdated', args)
  },

  updateProfileVerification(rt, signer, { workerId, targetMemberId: memberId, isVerified }) {
    signedWorker(rt, 'membershipWorkingGroup', signer, workerId)
    rt.db.members.membershipById(memberId).set({ ...memberById(rt, memberId), verified: isVerified })
    rt.emit('members.MemberVerificationStatusUpdated', { memberId, isVerified, workerId })
  },

  memberRemark(rt, signer, args) {
    controlledMember(rt, signer, args.memberId)
    if (args.payment) {
      const [payee, amount] = args.payment
      ensure(canPay(rt, signer, amount), 'members.InsufficientBalanceToCoverPayment')
      transfer(rt, signer, payee, amount)
    }
    rt.emit('members.MemberRemarked', args)
  },
} satisfies Handlers<'members'>

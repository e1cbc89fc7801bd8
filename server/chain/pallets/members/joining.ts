import type { Address } from '#protocol/address.ts'
import type { Membership } from '#protocol/chain/pallets/members.ts'
import { ensure, fail } from '../../runtime/errors.ts'
import { ensureRoot, type Handlers, type Runtime } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { burn, canPay, mint, transfer } from '../balances.ts'
import { setLock } from '../locks.ts'
import { controlledMember, freeHandleHash } from './auth.ts'

function addMember(rt: Runtime, member: Omit<Membership, 'verified'>, verified = false): bigint {
  const memberId = takeId(rt.db.members.nextMemberId())
  rt.db.members.membershipById(memberId).set({ ...member, verified })
  rt.db.members.memberIdByHandleHash(member.handleHash).set(memberId)
  return memberId
}

/** Money given with a membership pays fees and deposits, and nothing else. */
function lockGift(rt: Runtime, who: Address, amount: bigint): void {
  setLock(rt, who, { id: rt.constants.members.invitedMemberLockId, amount, reasons: 'Misc' })
}

export const joiningCalls = {
  buyMembership(rt, signer, { params }) {
    const { members } = rt.db
    const price = members.membershipPrice().get()
    ensure(canPay(rt, signer, price), 'members.NotEnoughBalanceToBuyMembership')
    const handleHash = freeHandleHash(rt, params.handle)
    const referrer =
      params.referrerId === null
        ? null
        : (members.membershipById(params.referrerId).get() ?? fail('members.ReferrerIsNotMember'))

    const invites = members.initialInvitationCount().get()
    const memberId = addMember(rt, { ...params, handleHash, invites })
    burn(rt, signer, price)
    // The runtime rounds a share to the nearest unit, and a half down.
    if (referrer) mint(rt, referrer.controllerAccount, (price * BigInt(members.referralCut().get()) + 49n) / 100n)
    rt.emit('members.MembershipBought', { memberId, params, invites })
  },

  inviteMember(rt, signer, { params }) {
    const inviter = controlledMember(rt, signer, params.invitingMemberId)
    ensure(inviter.invites > 0, 'members.NotEnoughInvites')
    const handleHash = freeHandleHash(rt, params.handle)
    const budget = rt.db.membershipWorkingGroup.budget()
    const balance = rt.db.members.initialInvitationBalance().get()
    ensure(balance <= budget.get(), 'members.WorkingGroupBudgetIsNotSufficientForInviting')

    const memberId = addMember(rt, { ...params, handleHash, invites: 0 })
    rt.db.members.membershipById(params.invitingMemberId).patch({ invites: inviter.invites - 1 })
    budget.set(budget.get() - balance)
    mint(rt, params.controllerAccount, balance)
    lockGift(rt, params.controllerAccount, balance)
    rt.emit('members.MemberInvited', { memberId, params, balance })
  },

  giftMembership(rt, signer, { params }) {
    const { rootAccount, controllerAccount, creditRootAccount, creditControllerAccount } = params
    const rootLock = params.applyRootAccountInvitationLock ?? 0n
    const controllerLock = params.applyControllerAccountInvitationLock ?? 0n
    const handleHash = freeHandleHash(rt, params.handle)
    const price = rt.db.members.membershipPrice().get()
    ensure(canPay(rt, signer, price + creditControllerAccount + creditRootAccount), 'members.InsufficientBalanceToGift')
    ensure(controllerLock <= creditControllerAccount && rootLock <= creditRootAccount, 'members.GifLockExceedsCredit')

    transfer(rt, signer, controllerAccount, creditControllerAccount)
    transfer(rt, signer, rootAccount, creditRootAccount)
    burn(rt, signer, price)
    if (rootAccount === controllerAccount) {
      lockGift(rt, rootAccount, rootLock + controllerLock)
    } else {
      lockGift(rt, rootAccount, rootLock)
      lockGift(rt, controllerAccount, controllerLock)
    }
    rt.emit('members.MembershipGifted', { memberId: addMember(rt, { ...params, handleHash, invites: 0 }), params })
  },

  createMember(rt, origin, { params }) {
    ensureRoot(origin)
    const invites = rt.db.members.initialInvitationCount().get()
    const memberId = addMember(
      rt,
      { ...params, handleHash: freeHandleHash(rt, params.handle), invites },
      params.isFoundingMember,
    )
    rt.emit('members.MemberCreated', { memberId, params, invites })
  },

  transferInvites(rt, signer, args) {
    const { membershipById } = rt.db.members
    const source = controlledMember(rt, signer, args.sourceMemberId)
    const target = membershipById(args.targetMemberId).get() ?? fail('members.CannotTransferInvitesForNotMember')
    ensure(source.invites >= args.numberOfInvites, 'members.NotEnoughInvites')
    // Both counts are read before either is written, as in the runtime: a transfer to oneself adds invitations.
    membershipById(args.sourceMemberId).patch({ invites: source.invites - args.numberOfInvites })
    membershipById(args.targetMemberId).patch({ invites: Math.min(target.invites + args.numberOfInvites, 2 ** 32 - 1) })
    rt.emit('members.InvitesTransferred', args)
  },

  setMembershipPrice(rt, origin, args) {
    ensureRoot(origin)
    rt.db.members.membershipPrice().set(args.newPrice)
    rt.emit('members.MembershipPriceUpdated', args)
  },
} satisfies Handlers<'members'>

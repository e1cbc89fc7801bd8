import { textToHex } from '../../bytes.ts'
import { account, bool, bytes, hash, option, struct, tuple, u8, u32, u64, u128, type Value } from '../../scale/types.ts'
import { constant, maybeStored, pallet, stored } from '../pallet.ts'
import { lockId } from './balances.ts'

const accounts = { rootAccount: account, controllerAccount: account }
const newMember = { ...accounts, handle: option(bytes), metadata: bytes }

const buyParams = struct('BuyMembershipParameters', { ...newMember, referrerId: option(u64) })
const inviteParams = struct('InviteMembershipParameters', { invitingMemberId: u64, ...newMember })
const giftParams = struct('GiftMembershipParameters', {
  ...newMember,
  creditControllerAccount: u128,
  applyControllerAccountInvitationLock: option(u128),
  creditRootAccount: u128,
  applyRootAccountInvitationLock: option(u128),
})
const createParams = struct('CreateMemberParameters', {
  ...accounts,
  handle: bytes,
  metadata: bytes,
  isFoundingMember: bool,
})

const membership = struct('MembershipObject', { handleHash: hash, ...accounts, verified: bool, invites: u32 })
export type Membership = Value<typeof membership>

const profileUpdate = { memberId: u64, handle: option(bytes), metadata: option(bytes) }
const accountsUpdate = { memberId: u64, newRootAccount: option(account), newControllerAccount: option(account) }
const invitesTransfer = { sourceMemberId: u64, targetMemberId: u64, numberOfInvites: u32 }
const remark = { memberId: u64, msg: bytes, payment: option(tuple(account, u128)) }
const stakingAccount = { stakingAccountId: account, memberId: u64 }

const PRICE = 166_666_666_666n
const INVITATION_BALANCE = 83_333_333_300n

export const members = pallet({
  index: 21,
  storagePrefix: 'Membership',
  calls: {
    buyMembership: [0, { params: buyParams }],
    updateProfile: [1, profileUpdate],
    updateAccounts: [2, accountsUpdate],
    updateProfileVerification: [3, { workerId: u64, targetMemberId: u64, isVerified: bool }],
    transferInvites: [5, invitesTransfer],
    inviteMember: [6, { params: inviteParams }],
    giftMembership: [7, { params: giftParams }],
    setMembershipPrice: [8, { newPrice: u128 }],
    addStakingAccountCandidate: [12, { memberId: u64 }],
    removeStakingAccount: [13, { memberId: u64 }],
    confirmStakingAccount: [14, { memberId: u64, stakingAccountId: account }],
    memberRemark: [15, remark],
    createMember: [16, { params: createParams }],
  },
  events: {
    MemberInvited: [0, { memberId: u64, params: inviteParams, balance: u128 }],
    MembershipGifted: [1, { memberId: u64, params: giftParams }],
    MembershipBought: [2, { memberId: u64, params: buyParams, invites: u32 }],
    MemberProfileUpdated: [3, profileUpdate],
    MemberAccountsUpdated: [4, accountsUpdate],
    MemberVerificationStatusUpdated: [5, { memberId: u64, isVerified: bool, workerId: u64 }],
    InvitesTransferred: [7, invitesTransfer],
    MembershipPriceUpdated: [8, { newPrice: u128 }],
    StakingAccountAdded: [12, stakingAccount],
    StakingAccountRemoved: [13, stakingAccount],
    StakingAccountConfirmed: [14, stakingAccount],
    MemberRemarked: [15, remark],
    MemberCreated: [16, { memberId: u64, params: createParams, invites: u32 }],
  },
  errors: {
    NotEnoughBalanceToBuyMembership: 0,
    ControllerAccountRequired: 1,
    RootAccountRequired: 2,
    MemberProfileNotFound: 4,
    HandleAlreadyRegistered: 5,
    HandleMustBeProvidedDuringRegistration: 6,
    ReferrerIsNotMember: 7,
    CannotTransferInvitesForNotMember: 8,
    NotEnoughInvites: 9,
    StakingAccountIsAlreadyRegistered: 11,
    StakingAccountDoesntExist: 12,
    StakingAccountAlreadyConfirmed: 13,
    WorkingGroupBudgetIsNotSufficientForInviting: 14,
    InsufficientBalanceToCoverStake: 18,
    GifLockExceedsCredit: 19,
    InsufficientBalanceToGift: 20,
    InsufficientBalanceToCoverPayment: 21,
  },
  storage: {
    nextMemberId: stored([], u64),
    membershipById: maybeStored([u64], membership),
    memberIdByHandleHash: stored([hash], u64),
    referralCut: stored([], u8),
    membershipPrice: stored([], u128, PRICE),
    initialInvitationCount: stored([], u32),
    initialInvitationBalance: stored([], u128, INVITATION_BALANCE),
    stakingAccountIdMemberStatus: stored(
      [account],
      struct('StakingAccountMemberBinding', { memberId: u64, confirmed: bool }),
    ),
  },
  constants: {
    defaultMembershipPrice: constant(u128, PRICE),
    referralCutMaximumPercent: constant(u8, 50),
    defaultInitialInvitationBalance: constant(u128, INVITATION_BALANCE),
    candidateStake: constant(u128, 1_666_666_666_660n),
    invitedMemberLockId: constant(lockId, textToHex('invitemb')),
    stakingCandidateLockId: constant(lockId, textToHex('boundsta')),
  },
})

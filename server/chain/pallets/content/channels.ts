import { isDeepStrictEqual } from 'node:util'
import { transferable } from '#protocol/chain/funds.ts'
import type { Agents, ChannelPermission } from '#protocol/chain/pallets/content-types.ts'
import { channelBag } from '#protocol/ids.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers, Runtime } from '../../runtime/runtime.ts'
import { takeId } from '../../runtime/storage.ts'
import { balanceOf, burn, transfer } from '../balances.ts'
import { canPayFees, channelAccount, payBonds, repayBond } from '../bonds.ts'
import { memberById } from '../members/auth.ts'
import { createBag, deleteBag, uploadCost } from '../storage/bags.ts'
import { bagById } from '../storage/records.ts'
import { changesAssets, ensureAssetCount, updateAssets, uploadOf } from './assets.ts'
import { channelById, ensureLead, ensureOwner, ensurePermitted } from './permissions.ts'

const MAX_COLLABORATORS = 10

function ensureMembers(rt: Runtime, collaborators: Agents): void {
  ensure(
    [...collaborators.keys()].every((id) => rt.db.members.membershipById(id).exists()),
    'content.InvalidMemberProvided',
  )
}

const ensureFew = (collaborators: Agents): void =>
  ensure(collaborators.size <= MAX_COLLABORATORS, 'content.MaxNumberOfChannelCollaboratorsExceeded')

/** An agent may change a collaborator only if it holds every permission that collaborator had or will have. */
const permissionsTouched = (before: Agents, after: Agents): ChannelPermission[] =>
  [...before.keys(), ...after.keys()]
    .filter((id) => !isDeepStrictEqual(before.get(id), after.get(id)))
    .flatMap((id) => [...(before.get(id) ?? []), ...(after.get(id) ?? [])])

export const channelCalls = {
  createChannel(rt, signer, { channelOwner: owner, params }) {
    const { content } = rt.db
    const deposit = content.channelStateBloatBondValue().get()
    const upload = uploadOf(signer, params.assets, params.expectedDataObjectStateBloatBond)
    ensureOwner(rt, signer, owner)
    ensure(params.expectedChannelStateBloatBond === deposit, 'content.ChannelStateBloatBondChanged')
    ensure(
      'Member' in owner || content.curatorGroupById(owner.CuratorGroup).exists(),
      'content.ChannelOwnerCuratorGroupDoesNotExist',
    )
    ensureMembers(rt, params.collaborators)
    ensure(
      canPayFees(rt, signer, uploadCost(rt, upload.objectCreationList) + deposit),
      'content.InsufficientBalanceForChannelCreation',
    )
    ensureAssetCount('Channel', upload.objectCreationList.length)
    ensureFew(params.collaborators)

    const channelId = takeId(content.nextChannelId())
    const rewardAccount = channelAccount(channelId)
    const dataObjects = createBag(rt, { ...params, ...upload, bagId: { Channel: channelId } })
    const [channelStateBloatBond] = payBonds(rt, signer, rewardAccount, [deposit])
    const cell = content.channelById(channelId)
    cell.patch({
      owner,
      collaborators: params.collaborators,
      dataObjects,
      dailyNftLimit: rt.constants.content.defaultChannelDailyNftLimit,
      weeklyNftLimit: rt.constants.content.defaultChannelWeeklyNftLimit,
      channelStateBloatBond,
    })
    rt.emit('content.ChannelCreated', { channelId, channel: cell.get(), params, rewardAccount })
  },

  updateChannel(rt, signer, args) {
    const { actor, channelId, params } = args
    const channel = channelById(rt, channelId)
    const collaborators = params.collaborators ?? channel.collaborators
    ensurePermitted(rt, signer, actor, channel, [
      params.collaborators !== null && 'ManageChannelCollaborators',
      params.newMeta !== null && 'UpdateChannelMetadata',
      changesAssets(params) && 'ManageNonVideoChannelAssets',
      ...permissionsTouched(channel.collaborators, collaborators),
    ])
    ensureMembers(rt, collaborators)
    ensureFew(collaborators)
    const { objectIds, dataObjects } = updateAssets(
      rt,
      signer,
      { holder: 'Channel', channelId, held: channel.dataObjects },
      params,
    )
    rt.db.content.channelById(channelId).patch({ collaborators, dataObjects })
    rt.emit('content.ChannelUpdated', { ...args, objectIds })
  },

  deleteChannel(rt, signer, args) {
    const { actor, channelId, channelBagWitness: witness } = args
    const channel = channelById(rt, channelId)
    const bag = bagById(rt, channelBag(channelId))
    ensure(
      bag.storedBy.size === witness.storageBucketsNum && bag.distributedBy.size === witness.distributionBucketsNum,
      'content.InvalidChannelBagWitnessProvided',
    )
    ensurePermitted(rt, signer, actor, channel, [
      'DeleteChannel',
      channel.dataObjects.size > 0 && 'ManageNonVideoChannelAssets',
    ])
    ensure(!channel.numVideos, 'content.ChannelContainsVideos')
    ensure(bag.objectsNumber === args.numObjectsToDelete, 'content.InvalidBagSizeSpecified')

    deleteBag(rt, signer, { Channel: channelId })
    rt.db.content.channelById(channelId).remove()
    repayBond(rt, channel.channelStateBloatBond, channelAccount(channelId), signer, { keepAlive: false })
    rt.emit('content.ChannelDeleted', args)
  },

  /** Tips go to the owner, whoever asks. A curator group's go to the council, which here means out of circulation. */
  withdrawFromChannelBalance(rt, signer, args) {
    const { actor, channelId, amount } = args
    const channel = channelById(rt, channelId)
    const account = channelAccount(channelId)
    ensurePermitted(rt, signer, actor, channel, ['WithdrawFromChannelBalance'])
    ensure(amount, 'content.WithdrawFromChannelAmountIsZero')
    ensure(
      amount <= transferable(balanceOf(rt, account)) - channel.channelStateBloatBond.amount,
      'content.WithdrawalAmountExceedsChannelAccountWithdrawableBalance',
    )
    const payee = 'Member' in channel.owner && memberById(rt, channel.owner.Member).controllerAccount
    if (payee) transfer(rt, account, payee, amount)
    else burn(rt, account, amount)
    const destination = payee ? { AccountId: payee } : { CouncilBudget: null }
    rt.emit('content.ChannelFundsWithdrawn', { ...args, destination })
  },

  updateChannelStateBloatBond(rt, signer, args) {
    ensureLead(rt, signer)
    ensure(
      args.newChannelStateBloatBond >= rt.constants.balances.existentialDeposit,
      'content.ChannelStateBloatBondBelowExistentialDeposit',
    )
    rt.db.content.channelStateBloatBondValue().set(args.newChannelStateBloatBond)
    rt.emit('content.ChannelStateBloatBondValueUpdated', args)
  },

  channelOwnerRemark(rt, signer, args) {
    ensureOwner(rt, signer, channelById(rt, args.channelId).owner)
    rt.emit('content.ChannelOwnerRemarked', args)
  },

  channelAgentRemark(rt, signer, args) {
    ensurePermitted(rt, signer, args.actor, channelById(rt, args.channelId), ['AgentRemark'])
    rt.emit('content.ChannelAgentRemarked', args)
  },
} satisfies Handlers<'content'>

import type { Address } from '#protocol/address.ts'
import type { CuratorGroup } from '#protocol/chain/pallets/content-types.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Handlers, Runtime } from '../../runtime/runtime.ts'
import { takeId, type Cell } from '../../runtime/storage.ts'
import { ensureLead } from './permissions.ts'

function managedGroup(rt: Runtime, signer: Address, groupId: bigint): Cell<CuratorGroup> {
  const group = rt.db.content.curatorGroupById(groupId)
  ensureLead(rt, signer)
  ensure(group.exists(), 'content.CuratorGroupDoesNotExist')
  return group
}

export const curatorCalls = {
  createCuratorGroup(rt, signer, { isActive, permissionsByLevel }) {
    ensureLead(rt, signer)
    ensure(
      permissionsByLevel.size <= rt.constants.content.maxKeysPerCuratorGroupPermissionsByLevelMap,
      'content.CuratorGroupMaxPermissionsByLevelMapSizeExceeded',
    )
    const curatorGroupId = takeId(rt.db.content.nextCuratorGroupId())
    rt.db.content.curatorGroupById(curatorGroupId).set({ curators: new Map(), active: isActive, permissionsByLevel })
    rt.emit('content.CuratorGroupCreated', { curatorGroupId })
  },

  setCuratorGroupStatus(rt, signer, args) {
    managedGroup(rt, signer, args.curatorGroupId).patch({ active: args.isActive })
    rt.emit('content.CuratorGroupStatusSet', args)
  },

  addCuratorToGroup(rt, signer, args) {
    const group = managedGroup(rt, signer, args.curatorGroupId)
    const { curators } = group.get()
    ensure(rt.db.contentWorkingGroup.workerById(args.curatorId).exists(), 'content.CuratorIdInvalid')
    ensure(!curators.has(args.curatorId), 'content.CuratorIsAlreadyAMemberOfGivenCuratorGroup')
    ensure(curators.size < rt.constants.content.maxNumberOfCuratorsPerGroup, 'content.CuratorsPerGroupLimitReached')
    group.patch({ curators: curators.set(args.curatorId, args.permissions) })
    rt.emit('content.CuratorAdded', args)
  },

  removeCuratorFromGroup(rt, signer, args) {
    const group = managedGroup(rt, signer, args.curatorGroupId)
    const { curators } = group.get()
    ensure(curators.delete(args.curatorId), 'content.CuratorIsNotAMemberOfGivenCuratorGroup')
    group.patch({ curators })
    rt.emit('content.CuratorRemoved', args)
  },
} satisfies Handlers<'content'>

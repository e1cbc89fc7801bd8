/** The content lead's calls. The live chain lets nobody change a group's permissions, or delete a group. */
import { asLead } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { addCuratorCall, createCuratorGroupCall, type Power } from '#protocol/curators.ts'

const asContentLead = (calls: Call[]): Build => asLead('contentWorkingGroup', () => ({ call: atomically(calls) }))

export const createGroup = (powersByLevel: [number, Power[]][], isActive: boolean): Build =>
  asContentLead([createCuratorGroupCall(powersByLevel, isActive)])

export const setGroupActive = (curatorGroupId: bigint, isActive: boolean): Build =>
  asContentLead([call('content.setCuratorGroupStatus', { curatorGroupId, isActive })])

export const addCurators = (groupId: bigint, curatorIds: bigint[]): Build =>
  asContentLead(curatorIds.map((id) => addCuratorCall(groupId, id)))

export const removeCurator = (curatorGroupId: bigint, curatorId: bigint): Build =>
  asContentLead([call('content.removeCuratorFromGroup', { curatorGroupId, curatorId })])

import type { BAG_GROUPS } from '#protocol/chain/pallets/bag-groups.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import type { Handlers } from '../../handler.ts'
import { add } from '../../rows.ts'

const GROUP_BY_NAME: Record<(typeof BAG_GROUPS)[number], Group> = {
  Forum: 'forumWorkingGroup',
  Storage: 'storageWorkingGroup',
  Content: 'contentWorkingGroup',
  OperationsAlpha: 'operationsWorkingGroupAlpha',
  App: 'appWorkingGroup',
  Distribution: 'distributionWorkingGroup',
  OperationsBeta: 'operationsWorkingGroupBeta',
  OperationsGamma: 'operationsWorkingGroupGamma',
  Membership: 'membershipWorkingGroup',
}

export const councilHandlers: Handlers = {
  'joystreamUtility.UpdatedWorkingGroupBudget': ({ db }, { workingGroup, amount, balanceKind }) =>
    add(db, 'WorkingGroup', GROUP_BY_NAME[workingGroup], 'budget', balanceKind === 'Positive' ? amount : -amount),
}

import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { t } from '#ui/text.ts'

/** The names that the live network gives its groups. */
export const GROUP_NAMES: Record<Group, () => string> = {
  contentWorkingGroup: () => t`Content`,
  forumWorkingGroup: () => t`Forum`,
  storageWorkingGroup: () => t`Storage`,
  distributionWorkingGroup: () => t`Distribution`,
  membershipWorkingGroup: () => t`Membership`,
  appWorkingGroup: () => t`Apps`,
  operationsWorkingGroupAlpha: () => t`Builders`,
  operationsWorkingGroupBeta: () => t`Human resources`,
  operationsWorkingGroupGamma: () => t`Marketing`,
}

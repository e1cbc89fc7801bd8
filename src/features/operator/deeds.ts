/** An entry of the audit log as a sentence. */
import type { Permission } from '#protocol/permissions.ts'
import { formatDuration } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import { ACTION_WORDS, listed, PERMISSION_WORDS, shortAddress, type Rule } from './words.ts'

/** What any of the mutations below may have been given. */
interface Given extends Pick<Rule, 'address' | 'actions'> {
  type: string
  ids: string[]
  videoId: string
  videos: unknown[]
  memberId?: string | null
  name?: string | null
  permissions?: Permission[] | null
  limitInSeconds: number
  isKilled: boolean
  isBlocked: boolean
  isSupported: boolean
}

function subjects({ type, ids }: Given): string {
  const kind = { Video: t`video`, Channel: t`channel` }[type]
  if (ids.length > 1) return t`${ids.length} items`
  return kind ? `${kind} ${ids.join()}` : t`a comment`
}

const holder = ({ memberId }: Given): string => (memberId ? t`member ${memberId}` : t`a user`)
const powers = ({ permissions }: Given): string =>
  (permissions ?? []).map((permission) => PERMISSION_WORDS[permission]()).join('; ')

const DEEDS: Record<string, (given: Given) => string> = {
  startOperatorSession: () => t`Signed in with the secret`,
  endOperatorSession: () => t`Signed out as the operator`,
  excludeContent: (given) => t`Hid ${subjects(given)}`,
  restoreContent: (given) => t`Restored ${subjects(given)}`,
  setSupportedCategories: () => t`Changed which categories are shown`,
  setCategorySupported: ({ isSupported }) => (isSupported ? t`Showed a category` : t`Hid a category`),
  setVideoHero: ({ videoId }) => t`Put video ${videoId} at the top of the home page`,
  unsetVideoHero: () => t`Let the home page choose its own video`,
  setCategoryFeaturedVideos: () => t`Changed a category’s featured videos`,
  setKillSwitch: ({ isKilled }) => (isKilled ? t`Closed the site for maintenance` : t`Opened the site`),
  setVideoViewPerUserTimeLimit: ({ limitInSeconds }) =>
    t`Let views count again after ${formatDuration(limitInSeconds * 1000)}`,
  setAppLook: ({ name }) => (name ? t`Changed the look of “${name}”` : t`Changed the look`),
  grantPermissions: (given) => t`Allowed ${holder(given)}: ${powers(given)}`,
  revokePermission: (given) => t`Took from ${holder(given)}: ${powers(given)}`,
  setAccountBlocked: (given) => (given.isBlocked ? t`Blocked ${holder(given)}` : t`Unblocked ${holder(given)}`),
  setProgramRule: ({ address, actions, type }) =>
    t`Allowed ${shortAddress(address)} on ${type}: ${listed(actions.map((action) => ACTION_WORDS[action]()))}`,
  deleteProgramRule: () => t`Deleted a program’s rule`,
  setProgramDelegate: ({ address }) =>
    address ? t`Made ${shortAddress(address)} the delegate` : t`Dismissed the delegate`,
}

/** A mutation that has no sentence here gets one from its name: "Create exclusion record". */
export function deedOf(action: string, given: object): string {
  if (Object.hasOwn(DEEDS, action)) return DEEDS[action]!(given as Given)
  const words = action.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  return words[0]!.toUpperCase() + words.slice(1)
}

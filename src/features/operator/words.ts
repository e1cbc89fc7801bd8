/** The gateway's names for permissions, actions and records, in people's words. */
import type { ResultOf } from '#client/graphql/graphql.ts'
import type { Permission } from '#protocol/permissions.ts'
import { locale, t } from '#ui/text.ts'
import type { Rules } from './people-queries.ts'

export type Rule = ResultOf<typeof Rules>['programRules'][number]

export const PERMISSION_WORDS: Record<Permission, () => string> = {
  EXCLUDE_CONTENT: () => t`Hide content`,
  RESTORE_CONTENT: () => t`Restore content`,
  SET_SUPPORTED_CATEGORIES: () => t`Choose the categories`,
  SET_VIDEO_HERO: () => t`Choose the home page’s video`,
  SET_CATEGORY_FEATURED_VIDEOS: () => t`Feature videos in categories`,
  SET_KILL_SWITCH: () => t`Close the site for maintenance`,
  SET_VIDEO_VIEW_PER_USER_TIME_LIMIT: () => t`Set how views count`,
  SET_APP_CONFIGS: () => t`Change the name and look`,
  GRANT_OPERATOR_PERMISSIONS: () => t`Pass on their own permissions`,
  REVOKE_OPERATOR_PERMISSIONS: () => t`Take permissions away`,
  VIEW_CURATOR_SCHEMA: () => t`See hidden content`,
  VIEW_ADMIN_SCHEMA: () => t`See the dashboard, log, e-mail addresses and all that is hidden`,
  BLOCK_ACCOUNTS: () => t`Block accounts`,
}

export const ACTION_WORDS: Record<Rule['actions'][number], () => string> = {
  CREATE: () => t`Create`,
  READ: () => t`Read`,
  UPDATE: () => t`Update`,
  DELETE: () => t`Delete`,
}

export const listed = (items: string[]): string => new Intl.ListFormat(locale).format(items)

export const shortAddress = (address: string): string => `${address.slice(0, 8)}…${address.slice(-6)}`

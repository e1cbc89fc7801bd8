import type { ResultOf } from '#client/graphql/graphql.ts'
import { t } from '#ui/text.ts'
import type { OwnRights } from './session-queries.ts'

export type Right = ResultOf<typeof OwnRights>['ownRights'][number]

interface Section {
  to: string
  label: string
  /** Any one of these opens it. */
  needs: Right[]
}

const sections = (): Section[] => [
  { to: '/operator', label: t`Dashboard`, needs: ['VIEW_ADMIN_SCHEMA'] },
  { to: '/operator/content', label: t`Hidden`, needs: ['EXCLUDE_CONTENT', 'RESTORE_CONTENT', 'VIEW_ADMIN_SCHEMA'] },
  { to: '/operator/categories', label: t`Categories`, needs: ['SET_SUPPORTED_CATEGORIES'] },
  {
    to: '/operator/featured',
    label: t`Featured`,
    needs: ['CONTENT_LEAD', 'SET_VIDEO_HERO', 'SET_CATEGORY_FEATURED_VIDEOS'],
  },
  { to: '/operator/accounts', label: t`Accounts`, needs: ['BLOCK_ACCOUNTS', 'VIEW_ADMIN_SCHEMA'] },
  {
    to: '/operator/permissions',
    label: t`Permissions`,
    needs: ['GRANT_OPERATOR_PERMISSIONS', 'REVOKE_OPERATOR_PERMISSIONS', 'VIEW_ADMIN_SCHEMA'],
  },
  { to: '/operator/programs', label: t`Programs`, needs: ['OPERATOR', 'DELEGATE'] },
  {
    to: '/operator/settings',
    label: t`Settings`,
    needs: ['SET_APP_CONFIGS', 'SET_KILL_SWITCH', 'SET_VIDEO_VIEW_PER_USER_TIME_LIMIT'],
  },
  { to: '/operator/log', label: t`Log`, needs: ['VIEW_ADMIN_SCHEMA'] },
]

export const sectionsFor = (rights: Right[]): Section[] =>
  sections().filter(({ needs }) => needs.some((right) => rights.includes(right)))

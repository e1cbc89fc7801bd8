/** What a gateway's operator can let others do. The names are Orion's, except the last. They are stored. */
export const PERMISSIONS = [
  'EXCLUDE_CONTENT',
  'RESTORE_CONTENT',
  'SET_SUPPORTED_CATEGORIES',
  'SET_VIDEO_HERO',
  'SET_CATEGORY_FEATURED_VIDEOS',
  'SET_KILL_SWITCH',
  'SET_VIDEO_VIEW_PER_USER_TIME_LIMIT',
  'SET_APP_CONFIGS',
  'GRANT_OPERATOR_PERMISSIONS',
  'REVOKE_OPERATOR_PERMISSIONS',
  'VIEW_CURATOR_SCHEMA',
  'VIEW_ADMIN_SCHEMA',
  'BLOCK_ACCOUNTS',
] as const

export type Permission = (typeof PERMISSIONS)[number]
